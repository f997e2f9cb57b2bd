import pg from 'pg'
import { appPath, type Config } from '#platform/config'
import { connect } from './connect.ts'
import { installJobQueue, refuseNewerQueue } from './job-queue.ts'
import { applyMigrations } from './migrations.ts'
import { allowLogin } from './role-login.ts'
import { databaseUrl } from './roles.ts'

const LOCK_NOT_AVAILABLE = '55P03'

/** All that the owner ever does: the schema, the job queue's tables and the two other roles. */
export async function migrate(config: Config): Promise<string[]> {
  const client = await connect(config, 'owner')
  try {
    await waitForOtherMigrations(client)
    await refuseNewerQueue(client)
    const applied = await applyMigrations(client, appPath('prisma', 'migrations'))
    const { rows } = await client.query<{ owner: string }>('SELECT current_user AS owner')
    const role = (kind: string) => `${String(rows[0]?.owner)}_${kind}`
    await installJobQueue(databaseUrl(config, 'owner'))
    await grantRights(client, role('tenant'), role('system'))
    for (const kind of ['tenant', 'system'] as const) {
      await allowLogin(client, config, kind, role(kind))
    }
    return applied
  } finally {
    await client.end()
  }
}

/**
 * The lock is held until the connection ends. It is asked for in short attempts, because an index
 * that its holder builds concurrently waits for every older statement, a waiting one included.
 */
async function waitForOtherMigrations(client: pg.Client): Promise<void> {
  for (;;) {
    try {
      await client.query(`
        SET LOCAL lock_timeout = '2s'; SELECT pg_advisory_lock(hashtextextended('migrate', 0))`)
      return
    } catch (error) {
      if ((error as pg.DatabaseError).code !== LOCK_NOT_AVAILABLE) throw error
    }
  }
}

/**
 * The tenant role may add a job, in the transaction that causes it, and never read one. Backups are
 * made as the system role, the only one that policies let see every row.
 */
async function grantRights(client: pg.Client, ...names: [string, string]): Promise<void> {
  const [tenant, system] = [pg.escapeIdentifier(names[0]), pg.escapeIdentifier(names[1])]
  await client.query(`
    GRANT USAGE ON SCHEMA public, pgboss TO ${tenant}, ${system};
    GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA pgboss TO ${system};
    GRANT SELECT ON pgboss.queue TO ${tenant};
    GRANT INSERT ON pgboss.job_common TO ${tenant};
    GRANT SELECT ON _prisma_migrations TO ${system};
    GRANT SELECT ON ALL SEQUENCES IN SCHEMA public, pgboss TO ${system};`)
}
