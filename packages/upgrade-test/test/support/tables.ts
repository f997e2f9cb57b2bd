import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import { ports } from './stack.ts'

const PRIMARY_KEYS = `
  SELECT relname AS name, ARRAY(
    SELECT attname::text FROM pg_index JOIN pg_attribute ON attrelid = indrelid
    WHERE indrelid = pg_class.oid AND indisprimary AND attnum = ANY (indkey)
  ) AS key
  FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace`

/** Every row of the running product, as `{ table: { key, rows } }`. */
export async function readTables(product) {
  const tables = {}
  for (const { name, key } of await query(product, PRIMARY_KEYS)) {
    const rows = await query(product, `SELECT to_jsonb(t) AS row FROM "${name}" t`)
    tables[name] = { key, rows: rows.map(({ row }) => row) }
  }
  return tables
}

/** As the superuser, whom no policy binds. */
export async function query(product, sql) {
  const secrets = JSON.parse(readFileSync(join(product, '.data/secrets.json'), 'utf8'))
  const database = new pg.Client(
    `postgres://postgres:${secrets.databaseSuperuser}@127.0.0.1:${ports.postgres}/app`,
  )
  await database.connect()
  try {
    return (await database.query(sql)).rows
  } finally {
    await database.end()
  }
}
