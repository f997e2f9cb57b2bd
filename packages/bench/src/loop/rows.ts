import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePorts } from '@repo/local-stack/parts'
import type { Clone } from './clone.ts'
import { signIn, startDev, stopDev, untilSeeded } from './dev.ts'
import { ACTION, editAction } from './edit.ts'

export interface Row {
  work: string
  /** Nothing may have run in its clone. Other rows warm the caches that they need, untimed. */
  isCold?: boolean
  /** Gives seconds. */
  measure(clone: Clone): Promise<number>
}

const TEST_FILE = 'src/modules/tenancy/members.test.ts'
/** A person saves again after reading the response, when the API has finished starting. */
const BETWEEN_SAVES_MS = 3000

export const rows: Record<string, Row> = {
  check: {
    work: 'pnpm check, nothing cached',
    isCold: true,
    measure: (clone) => seconds(() => clone.run('pnpm', 'check')),
  },

  recheck: {
    work: 'pnpm check after a one-line edit',
    async measure(clone) {
      await clone.run('pnpm', 'check')
      await editAction(clone)
      return seconds(() => clone.run('pnpm', 'check'))
    },
  },

  lint: {
    work: 'The edit hook on one API file',
    async measure(clone) {
      await clone.run('pnpm', 'turbo', 'run', 'codegen')
      const input = JSON.stringify({ tool_input: { file_path: join(clone.root, ACTION) } })
      const hook = ['packages/agent-tools/hook.js', 'after-edit']
      return medianOfThree(async () => {
        await editAction(clone)
        return seconds(() => execFileSync('node', hook, { cwd: clone.root, env: clone.env, input }))
      })
    },
  },

  test: {
    work: 'pnpm test in a fresh clone',
    isCold: true,
    measure: (clone) => seconds(() => clone.run('pnpm', 'test')),
  },

  'test-file': {
    work: 'One API test file',
    async measure(clone) {
      await clone.run('pnpm', 'turbo', 'run', 'codegen', '--filter=@repo/api')
      return medianOfThree(async () => {
        await editAction(clone)
        return seconds(() => clone.run('pnpm', '--filter', '@repo/api', 'test', TEST_FILE))
      })
    },
  },

  dev: {
    work: 'pnpm dev to the pricing page, again',
    async measure(clone) {
      const ports = await freePorts()
      return medianOfThree(async () => {
        const start = performance.now()
        const stack = await startDev(clone, ports)
        const taken = (performance.now() - start) / 1000
        await untilSeeded(clone)
        await stopDev(stack, ports)
        return taken
      })
    },
  },

  save: {
    work: 'Saving an action to its new response',
    async measure(clone) {
      const ports = await freePorts()
      const stack = await startDev(clone, ports)
      await untilSeeded(clone)
      const untilResponseHas = await signIn(stack, ports)
      const taken = await medianOfThree(async () => {
        await sleep(BETWEEN_SAVES_MS)
        const name = await editAction(clone)
        return seconds(() => untilResponseHas(name))
      })
      await stopDev(stack, ports)
      return taken
    },
  },
}

async function seconds(work: () => unknown) {
  const start = performance.now()
  await work()
  return (performance.now() - start) / 1000
}

/** After one more run, which fills the caches and is not counted. */
async function medianOfThree(measure: () => Promise<number>) {
  await measure()
  const taken = [await measure(), await measure(), await measure()]
  return Number(taken.sort((a, b) => a - b)[1])
}
