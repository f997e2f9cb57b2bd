import { unescape } from 'node:querystring'
import pg from 'pg'
import type { Config } from '#platform/config'
import { StartupError } from '#platform/errors'
import { connect } from './connect.ts'
import { databaseUrl, settingOf } from './roles.ts'

/** Makes the role's URL work. A role that already logs in is left alone: it may not be ours. */
export async function allowLogin(
  owner: pg.Client,
  config: Config,
  role: 'tenant' | 'system',
  name: string,
): Promise<void> {
  const url = new URL(databaseUrl(config, role))
  const password = url.searchParams.get('password') ?? unescape(url.password)
  const { rowCount: hasLogin } = await owner.query(
    'SELECT FROM pg_roles WHERE rolname = $1 AND rolcanlogin',
    [name],
  )
  // With no password in its URL, it has a certificate or a password that this process lacks.
  if (hasLogin && (!password || (await logsIn(config, role)))) return

  const secret = password && `PASSWORD ${pg.escapeLiteral(password)}`
  await owner
    .query(`ALTER ROLE ${pg.escapeIdentifier(name)} LOGIN ${secret}`)
    .catch((error: unknown) => {
      throw new StartupError(
        `${settingOf(config, role)}: ${name} cannot log in, and the owner may not change that (${(error as Error).message}); have the account that made the role give it LOGIN, and put its password in DATABASE_${role.toUpperCase()}_URL.`,
      )
    })
}

async function logsIn(config: Config, role: 'tenant' | 'system'): Promise<boolean> {
  const client = await connect(config, role, { query_timeout: 5000 }).catch(() => undefined)
  await client?.end()
  return Boolean(client)
}
