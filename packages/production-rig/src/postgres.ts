import { randomUUID } from 'node:crypto'
import { ownerUrl, scratchCluster, startPostgres } from '@repo/local-stack/parts'
import { superuserUrl, withClient, type Lifetime } from '@repo/local-stack/parts'
import { freePort } from './ports.ts'

export interface PostgresOptions {
  /** Such as /usr/lib/postgresql/15/bin. Without it, the one that the local stack would choose. */
  bin?: string
  /** Beyond PostgreSQL's defaults, under which a commit is on disk. */
  settings?: Record<string, string>
}

export type Postgres = Awaited<ReturnType<typeof startDatabase>>

export async function startDatabase(lifetime: Lifetime, { bin, settings }: PostgresOptions = {}) {
  const cluster = { ...(await scratchCluster(lifetime, bin)), port: await freePort() }
  let server = await startPostgres(lifetime, cluster, settings)
  const owner = ownerUrl(cluster)
  const superuser = Object.assign(new URL(superuserUrl(cluster)), {
    pathname: new URL(owner).pathname,
  }).href

  return {
    port: cluster.port,
    /** The owner is no superuser, and migrating makes the other two. */
    urls: { owner, tenant: roleUrl(owner, 'tenant'), system: roleUrl(owner, 'system'), superuser },
    /** Sees every tenant: for arranging and for checking. */
    query: <Row extends object>(text: string, values?: unknown[]) =>
      withClient(superuser, async (client) => (await client.query<Row>(text, values)).rows),
    stop: () => server.stop(),
    /** Ends it with no checkpoint, so that the next start has to replay the log. */
    async crash() {
      process.kill(await server.pid, 'SIGQUIT')
      await server.exited
    },
    /** Again, with the same data and port. */
    async start() {
      server = await startPostgres(lifetime, cluster, settings)
    },
  }
}

function roleUrl(owner: string, role: string): string {
  const url = new URL(owner)
  return Object.assign(url, { username: `${url.username}_${role}`, password: randomUUID() }).href
}
