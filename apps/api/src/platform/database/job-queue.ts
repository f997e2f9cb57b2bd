import { setTimeout as sleep } from 'node:timers/promises'
import { PgBoss } from 'pg-boss'
import pgBoss from 'pg-boss/package.json' with { type: 'json' }
import { StartupError } from '#platform/errors'

interface Queryable {
  query(text: string): Promise<{ rows: Record<string, unknown>[] }>
}

/** pg-boss starts only on the exact version of its tables that it was released with. */
const WANTED = pgBoss.pgboss.schema

async function queueVersionOf(db: Queryable): Promise<number | undefined> {
  const table = await db.query(
    `SELECT FROM pg_tables WHERE schemaname = 'pgboss' AND tablename = 'version'`,
  )
  if (table.rows.length === 0) return undefined
  return Number((await db.query('SELECT version FROM pgboss.version')).rows[0]?.version)
}

export async function refuseNewerQueue(db: Queryable): Promise<void> {
  // A role that may not read the version yet has a migration to wait for.
  const version = await queueVersionOf(db).catch(() => undefined)
  if (version === undefined || version <= WANTED) return
  throw new StartupError(
    `The job queue is at version ${version}, newer than this release’s ${WANTED}: deploy the release that upgraded it, or roll the queue back as docs/deploying.md describes.`,
  )
}

export async function assertQueueIsCurrent(db: Queryable): Promise<void> {
  await refuseNewerQueue(db)
  const version = await queueVersionOf(db)
  if (version === WANTED) return
  const state = version ? `at version ${version}, older than this release’s ${WANTED}` : 'missing'
  throw new StartupError(`The job queue is ${state}: run the db:migrate command.`)
}

/** Installs or upgrades pg-boss's tables, and waits for the indexes that it builds afterwards. */
export async function installJobQueue(ownerUrl: string): Promise<void> {
  const boss = new PgBoss({
    connectionString: ownerUrl,
    max: 2,
    supervise: false,
    schedule: false,
    registerInstance: false,
    // The least that it allows between two attempts to start on the indexes.
    bamIntervalSeconds: 10,
  })
  let failure: string | undefined
  boss.on('error', ({ message }) => (failure ??= message))
  boss.on('bam', ({ name, error }) => (failure = error ? `${name}: ${error}` : failure))
  try {
    await boss.start()
    while ((await boss.getBamStatus()).some(({ status }) => status !== 'completed')) {
      if (failure) {
        throw new StartupError(
          `An index of the job queue could not be built (${failure}): fix that, and run the db:migrate command again.`,
        )
      }
      await sleep(250)
    }
  } finally {
    await boss.stop()
  }
}
