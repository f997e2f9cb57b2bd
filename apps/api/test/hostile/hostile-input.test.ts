import { allRoutes } from '@repo/contracts'
import * as fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { app, useApp } from '#testing'
import { fitsContract, placesOf, send, valueAt, withValue } from './requests.ts'
import { prepareCatalog, prepareRequest } from './valid.ts'
import { anything, awkward, limitsOf, toJson, unstorable } from './values.ts'

const SEED = Number(process.env.HOSTILE_SEED ?? 1)
const EFFORT = Number(process.env.HOSTILE_EFFORT ?? 1)

useApp({
  demo: true,
  settings: { TEAM_NO_SUBSCRIPTION_SEAT_MODE: 'unlimited', RATE_LIMIT_FACTOR: '1000000' },
})
beforeAll(prepareCatalog)

const SHUT_OUT = /FORBIDDEN|TENANT_ACCESS_DENIED|FRESH_SIGN_IN_REQUIRED|NOT_ENTITLED|RATE_LIMITED/

const change = (path, value) => ({
  path,
  value,
  [fc.toStringMethod]: () => `${path.join('.')} = ${toJson(value).slice(0, 200)}`,
})

/** Each changes one place of a valid request, so that the rest does not get it refused. */
function changesTo(route, valid) {
  const { input, headers } = placesOf(route)
  const accepted = (valuesFor) =>
    input.flatMap(({ path, schema }) =>
      valuesFor(schema, valueAt(valid, path))
        .filter((value) => fitsContract(route, withValue(valid, path, value), path[0]))
        .map((value) => change(path, value)),
    )
  const anythingAt = (places) =>
    fc.tuple(fc.constantFrom(...places), anything).map(([{ path }, value]) => change(path, value))

  // Validation stops most of what is random, so what it lets through gets a share of its own.
  const passing = accepted(() => awkward)
  const kinds = [
    anythingAt(headers),
    ...(input.length ? [anythingAt(input), anythingAt(input)] : []),
    ...(passing.length ? [fc.constantFrom(...passing), fc.constantFrom(...passing)] : []),
  ]
  const always = accepted((schema, value) => [...unstorable, ...limitsOf(schema, value)])
  return { random: fc.oneof(...kinds), always, runs: (4 + 2 * input.length) * EFFORT }
}

// Reads come last, to meet whatever the writes have stored.
// The event stream takes no input, and never ends.
const routes = allRoutes()
  .filter(([name]) => name !== 'streamChanges')
  .toSorted(([, a], [, b]) => (a.method === 'GET') - (b.method === 'GET'))

test.each(routes)(
  '%s never fails, whatever it is sent',
  async (name, route) => {
    let valid = await prepareRequest(name, route)
    async function attempt(request) {
      const logged = app.logs.length
      const { statusCode, body } = await send(route, request)
      const errors = app.logs.slice(logged).filter((line) => line.includes('"level":"error"'))
      expect(statusCode, errors.join()).toBeLessThan(500)
      // It may have used up its row, or ended its sign-in.
      if (/POST|DELETE/.test(route.method) && [200, 204].includes(statusCode)) {
        valid = await prepareRequest(name, route)
      }
      return statusCode < 400 ? '' : body
    }

    const isValid = !route.body || fitsContract(route, valid(), 'body')
    expect(isValid, 'Say in valid.ts what a valid body is').toBe(true)
    const unchanged = await attempt(valid())
    expect(unchanged).not.toMatch(SHUT_OUT)
    if (route.access !== 'public') expect(unchanged).not.toMatch('UNAUTHENTICATED')

    const { random, always, runs } = changesTo(route, valid())
    const property = fc.asyncProperty(random, async ({ path, value }) => {
      await attempt(withValue(valid(), path, value))
    })
    await fc.assert(property, {
      // Or every route would be sent the same few values.
      seed: SEED + fc.hash(name),
      examples: always.map((example) => [example]),
      numRuns: always.length + runs,
      endOnFailure: true,
    })
  },
  120_000 * EFFORT,
)
