import { existsSync } from 'node:fs'
import { mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { LOOPBACK } from '../ports.ts'
import type { Child } from '../processes/child.ts'
import type { Lifetime } from '../processes/lifetime.ts'
import { Refusal } from '../refusal.ts'
import { DATABASE, OWNER, superuserUrl, withClient, type Cluster } from './connection.ts'
import { startThroughPgCtl } from './pg-ctl.ts'
import { findPrograms, type Programs } from './programs.ts'

// The machine's own locale may not be installed, and would translate the lines we wait for.
const environment = () => ({ ...process.env, LC_ALL: 'C' })

/** Creates the cluster if need be, and resolves once its owner can connect. */
export async function startPostgres(
  lifetime: Lifetime,
  cluster: Cluster,
  tuning: Record<string, string> = {},
): Promise<Child> {
  const programs = await findPrograms(cluster)
  if (!existsSync(cluster.directory)) await createCluster(lifetime, programs, cluster)
  programs.handOver(cluster.directory)

  const settings = {
    port: cluster.port,
    listen_addresses: LOOPBACK,
    unix_socket_directories: '',
    timezone: 'UTC',
    ...tuning,
  }
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`)
  const { directory, usesPgCtl = process.platform === 'win32' } = cluster
  const env = environment()
  const server = usesPgCtl
    ? await startThroughPgCtl(lifetime, { pgCtl: programs.pgCtl, directory, flags, env })
    : lifetime.start([...programs.postgres, '-D', directory, ...flags], {
        env,
        // On SIGTERM it would wait for every client to leave.
        stopSignal: 'SIGINT',
      })

  await lifetime.until(() => {
    if (!server.isRunning()) throw failure(server, cluster)
    return server.output.some((line) => line.includes('ready to accept connections'))
  })
  await createOwnerAndDatabase(cluster)
  return server
}

// Made under another name and then renamed, so that an interrupted run leaves no half cluster.
async function createCluster(lifetime: Lifetime, programs: Programs, cluster: Cluster) {
  const parent = dirname(cluster.directory)
  const prefix = `${basename(cluster.directory)}-unfinished-`
  for (const name of await readdir(parent)) {
    if (name.startsWith(prefix)) await rm(join(parent, name), { recursive: true, maxRetries: 10 })
  }

  const draft = await mkdtemp(join(parent, prefix))
  await writeFile(join(draft, 'password'), cluster.superuserPassword)
  programs.handOver(draft)
  const initdb = lifetime.start(
    [
      ...programs.initdb,
      `--pgdata=${join(draft, 'data')}`,
      `--pwfile=${join(draft, 'password')}`,
      '--username=postgres',
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      // ICU knows the case and the order of every Unicode letter, whatever the machine's locale.
      '--locale=C',
      '--locale-provider=icu',
      '--icu-locale=und',
      '--no-sync',
    ],
    { env: environment() },
  )
  if ((await initdb.exited) !== 0) throw failure(initdb, cluster)
  await rename(join(draft, 'data'), cluster.directory)
  await rm(draft, { recursive: true })
}

function createOwnerAndDatabase(cluster: Cluster) {
  return withClient(superuserUrl(cluster), async (client) => {
    const roles = await client.query('SELECT FROM pg_roles WHERE rolname = $1', [OWNER])
    if (roles.rowCount === 0) {
      const password = client.escapeLiteral(cluster.ownerPassword)
      await client.query(`CREATE ROLE ${OWNER} LOGIN CREATEDB CREATEROLE PASSWORD ${password}`)
    }
    const databases = await client.query('SELECT FROM pg_database WHERE datname = $1', [DATABASE])
    if (databases.rowCount === 0) await client.query(`CREATE DATABASE ${DATABASE} OWNER ${OWNER}`)
  })
}

function failure({ output }: Child, { directory }: Cluster) {
  const line = output.find((text) => /FATAL|PANIC|error/.test(text)) ?? output.at(-1)
  const cause = line?.replace(/^.*(FATAL|PANIC|error):\s+/, '') ?? 'no reason given'
  return new Refusal(
    `PostgreSQL did not start in ${directory} (${cause}). Put that right, choose another DATA_DIR or set DATABASE_URL.`,
  )
}
