import type pg from 'pg'
import { StartupError } from '#platform/errors'
import { grantMigrationAccess, SEE_EVERY_ROW } from './migration-access.ts'
import { CREATE_HISTORY, pendingMigrations, recordMigration } from './migration-history.ts'
import type { Migration } from './migration-history.ts'
import { transactionsIn } from './statements.ts'

// Using an enum value that is not yet committed, and altering a table with deferred checks pending.
const NEEDS_COMMIT = ['55P04', '55006']

/** Runs the migrations that have not run, each whole or not at all. Gives their names. */
export async function applyMigrations(client: pg.Client, folder: string): Promise<string[]> {
  await client.query(CREATE_HISTORY)
  const pending = await pendingMigrations(client, folder)
  // Outside a transaction, so that only one table is locked at a time.
  await grantMigrationAccess(client)
  for (const migration of pending) await apply(client, migration)
  return pending.map(({ name }) => name)
}

async function apply(client: pg.Client, migration: Migration): Promise<void> {
  const parts = transactionsIn(migration.sql)
  try {
    await commit(client, parts.flat(), migration)
  } catch (error) {
    const needsCommit = NEEDS_COMMIT.includes(String((error as pg.DatabaseError).code))
    if (!needsCommit || parts.length < 2) throw failure(migration, error)
    await applyInParts(client, migration, parts)
  }
}

/** For a migration that PostgreSQL cannot run in one transaction, and that has COMMITs for that. */
async function applyInParts(client: pg.Client, migration: Migration, parts: string[][]) {
  for (const [index, part] of parts.entries()) {
    const isLast = index === parts.length - 1
    await commit(client, part, isLast ? migration : undefined).catch((error: unknown) => {
      if (index === 0) throw failure(migration, error)
      throw new StartupError(
        `The migration ${migration.name} failed after a COMMIT that it needs, so what comes before that stays applied (${(error as Error).message}): undo that part by hand, and split the migration in two.`,
      )
    })
  }
}

async function commit(client: pg.Client, statements: string[], finished?: Migration) {
  try {
    await client.query(`BEGIN; ${SEE_EVERY_ROW}`)
    for (const statement of statements) {
      await client.query(statement)
      // It may have isolated a table that the next one fills.
      await grantMigrationAccess(client)
    }
    if (finished) await recordMigration(client, finished)
    await client.query('COMMIT')
  } catch (error) {
    await client.query('ROLLBACK')
    throw error
  }
}

function failure({ name }: Migration, error: unknown): StartupError {
  return new StartupError(
    `The migration ${name} failed and changed nothing (${(error as Error).message}): fix it, or give the role in DATABASE_URL the right that it lacks.`,
  )
}
