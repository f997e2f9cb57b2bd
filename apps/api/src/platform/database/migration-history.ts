import { randomUUID } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type pg from 'pg'
import { sha256 } from '#platform/crypto'
import { StartupError } from '#platform/errors'

export interface Migration {
  name: string
  sql: string
}

// Prisma's own table, so that `prisma migrate` and this agree on what has run.
export const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`

/** The folder's migrations that have not run. Throws if one that has run was edited since. */
export async function pendingMigrations(client: pg.Client, folder: string): Promise<Migration[]> {
  const history = await client.query<{ name: string; checksum: string }>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL',
  )
  return readMigrations(folder).filter(({ name, sql }) => {
    const past = history.rows.find((row) => row.name === name)
    if (!past || past.checksum === sha256(sql)) return !past
    throw new StartupError(
      `The migration ${name} was edited after it ran: restore it, and put the change in a new one.`,
    )
  })
}

export async function recordMigration(client: pg.Client, { name, sql }: Migration): Promise<void> {
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), sha256(sql), name],
  )
}

function readMigrations(folder: string): Migration[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort()
    .map((name) => {
      const saved = readFileSync(join(folder, name, 'migration.sql'), 'utf8')
      return { name, sql: saved.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n') }
    })
}
