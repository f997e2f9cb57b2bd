import type { INestApplicationContext } from '@nestjs/common'
import { loadConfig } from '#platform/config'
import { createLog } from '#platform/logging'
import { drainRequests, stopOnSignal } from '#platform/shutdown'
import { startTelemetry } from '#platform/telemetry'

export async function serve({
  withWorker,
  seed,
}: {
  withWorker?: boolean
  seed?: boolean
}): Promise<void> {
  const { config, log, telemetry, startServer } = await prepare('api')
  const app = await startServer(config, log, seed ? (await import('./seed.ts')).seed : undefined)
  stopOnSignal(log, async () => {
    // First, because a request may still add a job.
    await drainRequests(app.getHttpServer(), config)
    await app.close()
    await telemetry?.stop()
  })
  if (withWorker) await runJobs(app)
}

export async function worker(): Promise<void> {
  const { config, log, telemetry, startModules } = await prepare('worker')
  const app = await startModules(config)
  stopOnSignal(log, async () => {
    await app.close()
    await telemetry?.stop()
  })
  await runJobs(app)
}

/** The app is imported only once telemetry has started, and so is anything else that loads `pg`. */
async function prepare(role: 'api' | 'worker') {
  const config = loadConfig()
  const log = createLog(config)
  const telemetry = await startTelemetry(config, log, role)
  return { config, log, telemetry, ...(await import('../app.ts')) }
}

async function runJobs(app: INestApplicationContext): Promise<void> {
  const { Jobs } = await import('#platform/jobs')
  await app.get(Jobs).work()
}
