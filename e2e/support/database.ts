import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import pg from 'pg'

/** Makes a user's sign-ins an hour old, so that a sensitive change asks for proof. */
export async function ageSignIns(page: Page, email: string) {
  await runSql(
    page,
    `UPDATE sessions SET created_at = now() - interval '1 hour'
     WHERE user_id = (SELECT id FROM users WHERE email = $1)`,
    email,
  )
}

export async function runSql(page: Page, text: string, ...values: string[]) {
  const secrets = readFileSync(join(process.env.E2E_DATA_DIR ?? '', 'secrets.json'), 'utf8')
  const database = new pg.Client({
    host: '127.0.0.1',
    port: Number(new URL(page.url()).port) + 5,
    database: 'app',
    user: 'postgres',
    password: (JSON.parse(secrets) as { databaseSuperuser: string }).databaseSuperuser,
  })
  await database.connect()
  try {
    await database.query(text, values)
  } finally {
    await database.end()
  }
}
