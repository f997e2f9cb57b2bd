import { expect, test } from 'vitest'
import * as fc from 'fast-check'
import { useApp } from '#testing'
import { createTeams, moves } from './teams.ts'
import { problemsAfter, snapshot } from './invariants.ts'

const SEED = Number(process.env.ACCESS_SEED ?? 1)
const HISTORIES = Number(process.env.ACCESS_HISTORIES ?? 8)

useApp({ settings: { TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited' } })

/** Numbers, from which a move picks its caller and its targets among those that exist by then. */
const step = fc.record({
  move: fc.constantFrom(...Object.keys(moves)),
  dice: fc.array(fc.noBias(fc.nat(10_000)), { minLength: 8, maxLength: 8 }),
})

test(
  'whatever anyone does to a team, it keeps its owner and nobody gains what was not theirs to give',
  async () => {
    const accepted = new Set()

    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.noBias(step), { minLength: 40, maxLength: 40 }),
        async (steps) => {
          const world = await createTeams()
          let before = await snapshot(world)

          for (const { move, dice } of steps) {
            const played = await moves[move](world, before, [...dice])
            if (!played) continue
            const after = await snapshot(world)

            expect(played.status, move).toBeLessThan(500)
            expect(problemsAfter({ move, ...played }, { before, after }, world)).toEqual([])
            if (played.status < 300) accepted.add(move)
            before = after
          }
        },
      ),
      { seed: SEED, numRuns: HISTORIES, endOnFailure: true },
    )

    // A history in which everything is refused would prove nothing.
    expect([...accepted].sort()).toEqual(Object.keys(moves).sort())
  },
  30_000 * HISTORIES,
)
