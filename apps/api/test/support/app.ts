import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import 'reflect-metadata'
import { startSimulator } from '@repo/stripe-simulator'
import { afterAll, beforeAll, inject } from 'vitest'
import { SeedDemo } from '#modules/demo'
import { loadConfig } from '#platform/config'
import { Database, SystemDatabase } from '#platform/database'
import { Jobs } from '#platform/jobs'
import { createLog } from '#platform/logging'
import { startServer } from '../../src/app.ts'
import { createDatabase } from './databases.ts'
import { startInbox } from './inbox.ts'
import { testSettings } from './settings.ts'

/** The running API, once `useApp` has started it. */
export const app = {} as Awaited<ReturnType<typeof startApp>>

/**
 * Runs the real API for the tests of this file or `describe`, with a database, a Stripe simulator
 * and an inbox of their own. `demo` adds the demo data, and `worker` runs jobs.
 */
export function useApp(options: Parameters<typeof startApp>[0] = {}) {
  beforeAll(async () => {
    Object.assign(app, await startApp(options))
  })
  afterAll(() => app.stop())
}

async function startApp({ settings = {}, demo = false, worker = false }) {
  const simulator = await startSimulator({ port: 0 })
  const inbox = await startInbox()
  const files = await mkdtemp(join(tmpdir(), 'files-'))
  const config = loadConfig({
    ...testSettings,
    DATABASE_URL: await createDatabase(inject('postgresUrl'), { from: 'migrated' }),
    STRIPE_API_URL: simulator.url,
    SMTP_URL: inbox.url,
    STORAGE_URL: files,
    ...settings,
  })
  const logs: string[] = []
  const nest = await startServer(config, createLog(config, { write: (line) => logs.push(line) }))
  const url = await nest.getUrl()
  simulator.setWebhook({
    url: `${url}/api/v1/webhooks/stripe`,
    secret: config.env.STRIPE_WEBHOOK_SECRET,
  })
  if (demo) await nest.get(SeedDemo).run()
  if (worker) await nest.get(Jobs).work()

  return {
    url,
    config,
    inbox,
    logs,
    nest,
    simulator,
    db: nest.get(Database),
    /** Sees every tenant: for arranging and for checking. */
    system: nest.get(SystemDatabase).client,
    async stop() {
      await simulator.stop()
      await nest.close()
      await inbox.stop()
      await rm(files, { recursive: true })
    },
  }
}
