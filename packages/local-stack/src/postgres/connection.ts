import pg from 'pg'
import { LOOPBACK } from '../ports.ts'

export const OWNER = 'app_owner'
export const DATABASE = 'app'
export const EMBEDDED = 'embedded'

export interface Cluster {
  directory: string
  port: number
  superuserPassword: string
  ownerPassword: string
  /** The folder of PostgreSQL's programs, or `embedded`. Without it, a build is chosen. */
  bin?: string
  /** True on Windows. */
  usesPgCtl?: boolean
}

export function ownerUrl({ port, ownerPassword }: Pick<Cluster, 'port' | 'ownerPassword'>): string {
  return `postgresql://${OWNER}:${ownerPassword}@${LOOPBACK}:${port}/${DATABASE}`
}

export function superuserUrl({ port, superuserPassword }: Cluster): string {
  return `postgresql://postgres:${superuserPassword}@${LOOPBACK}:${port}/postgres?sslmode=disable`
}

export async function withClient<T>(url: string, use: (client: pg.Client) => Promise<T>) {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 })
  // A lost connection also fails the query in progress, which is where it is handled.
  client.on('error', () => {})
  await client.connect()
  try {
    return await use(client)
  } finally {
    await client.end()
  }
}
