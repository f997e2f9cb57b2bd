import pg from 'pg'
import type { Config } from '#platform/config'
import { cannotConnect } from './cannot-connect.ts'
import { databaseUrl, type DatabaseRole } from './roles.ts'

/** One connection outside the pools, for a command. The caller ends it. */
export async function connect(
  config: Config,
  role: DatabaseRole,
  options?: pg.ClientConfig,
): Promise<pg.Client> {
  const connectionString = databaseUrl(config, role)
  let client: pg.Client | undefined
  try {
    client = new pg.Client({ connectionString, connectionTimeoutMillis: 5000, ...options })
    // A lost connection also fails the query in progress, which is where it is handled.
    client.on('error', () => {})
    await client.connect()
    // A pooler may accept a login that the server then refuses.
    await client.query('SELECT 1')
    return client
  } catch (error) {
    await client?.end()
    throw cannotConnect(config, role, error)
  }
}
