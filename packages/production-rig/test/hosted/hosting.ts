import { execFile } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { existsSync, readdirSync } from 'node:fs'
import { chmod, chown, copyFile, stat, writeFile } from 'node:fs/promises'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import { Lifetime, scratchCluster, startPostgres } from '@repo/local-stack/parts'
import { superuserUrl, withClient } from '@repo/local-stack/parts'
import { test as base } from 'vitest'
import { builtApi } from '../../src/api.ts'
import { freePort } from '../../src/ports.ts'
import { CHECKOUT, scratchFolder } from '../../src/programs.ts'

const DEBIAN = '/usr/lib/postgresql'
const exec = promisify(execFile)

/** Version 16 changed what an admin with CREATEROLE may do, so roles are tested on both sides of it. */
export const servers = [
  {
    name: 'the system’s PostgreSQL',
    bin: systemBin(),
    missing: 'PostgreSQL is not installed: install Debian’s postgresql, or set POSTGRES_BIN.',
  },
  {
    name: 'PostgreSQL 16 or later',
    bin: process.env.RECENT_POSTGRES_BIN,
    missing:
      'RECENT_POSTGRES_BIN is not set: name the folder of initdb, psql and pg_dump of PostgreSQL 16 or later.',
  },
]

function systemBin() {
  const { POSTGRES_BIN } = process.env
  // The embedded one has no psql or pg_dump.
  if (POSTGRES_BIN && POSTGRES_BIN !== 'embedded') return POSTGRES_BIN
  const bins = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((v) => join(DEBIAN, v, 'bin')) : []
  return bins.find((bin) => existsSync(join(bin, 'initdb')))
}

/** Gives each test a `host` of its own, or outside CI skips it with the reason. */
export const testOn = ({ bin, missing }) =>
  base.extend({
    async host({ skip }, use) {
      if (!bin && process.env.CI) throw new Error(missing)
      if (!bin) skip(missing)
      const lifetime = new Lifetime()
      try {
        await use(await startHost(lifetime, bin))
      } finally {
        await lifetime.end()
      }
    },
  })

export const query = (url, sql) => withClient(url, async (client) => (await client.query(sql)).rows)

/** As a managed service: TLS alone, a private CA, and an admin who is no superuser. */
async function startHost(lifetime, bin) {
  const folder = await scratchFolder(lifetime, 'hosted')
  const certificates = await makeCertificates(folder)
  const cluster = { ...(await scratchCluster(lifetime, bin)), port: await freePort() }

  // PostgreSQL takes only a key that is its own and that nobody else can read.
  const key = join(cluster.directory, '..', 'server.key')
  const { uid, gid } = await stat(join(key, '..'))
  await copyFile(certificates.key, key)
  await chown(key, uid, gid)
  await chmod(key, 0o600)
  const hba = join(folder, 'pg_hba.conf')
  await writeFile(hba, 'host all postgres all scram-sha-256\nhostssl all all all scram-sha-256\n')
  const server = await startPostgres(lifetime, cluster, {
    ssl: 'on',
    ssl_cert_file: certificates.cert,
    ssl_key_file: key,
    hba_file: hba,
    fsync: 'off',
  })

  const password = randomUUID()
  await query(superuserUrl(cluster), 'DROP DATABASE app')
  await query(
    superuserUrl(cluster),
    `DROP ROLE app_owner; CREATE ROLE admin LOGIN CREATEROLE CREATEDB PASSWORD '${password}'`,
  )

  const verified = `?sslmode=verify-full&sslrootcert=${encodeURIComponent(certificates.ca)}`
  const url = (user, { secret = password, database = 'app', tls = verified } = {}) =>
    `postgres://${user}${secret && `:${secret}`}@127.0.0.1:${cluster.port}/${database}${tls}`
  const run = (program, args, env) =>
    exec(program, args, { env: { PATH: `${bin}${delimiter}${process.env.PATH}`, ...env } })

  return {
    lifetime,
    folder,
    certificates,
    server,
    password,
    url,
    superuser: Object.assign(new URL(superuserUrl(cluster)), { pathname: 'app' }).href,
    script: (name, args, env) => run(join(CHECKOUT, 'deploy', name), args, env),
    createOwner: () =>
      run(
        'psql',
        [
          url('admin', { database: 'postgres' }),
          ...['--no-psqlrc', '--set=ON_ERROR_STOP=1'],
          `--file=${join(CHECKOUT, 'deploy', 'create-owner.sql')}`,
        ],
        { DATABASE_OWNER_PASSWORD: password },
      ),
    api: builtApi(lifetime, {
      settings: {
        APP_URL: 'https://app.example.test',
        APP_SECRET: randomUUID(),
        DATABASE_URL: url('app_owner'),
        // Nothing here sends mail or calls Stripe, unless a test gives it a server for that.
        SMTP_URL: `smtp://127.0.0.1:${await freePort()}`,
        STRIPE_API_URL: `http://127.0.0.1:${await freePort()}`,
        STRIPE_SECRET_KEY: 'sk_test_hosted',
        STRIPE_WEBHOOK_SECRET: 'whsec_hosted',
        ALLOW_TEST_SETTINGS: 'true',
      },
    }),
  }
}

/** A CA, and its certificate for 127.0.0.1 alone. */
async function makeCertificates(folder) {
  const [ca, caKey, cert, key] = ['ca.pem', 'ca.key', 'server.pem', 'server.key'].map((name) =>
    join(folder, name),
  )
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1'.split(' ')
  await exec('openssl', [...request, '-subj', '/CN=Test CA', '-keyout', caKey, '-out', ca])
  await exec('openssl', [
    ...[...request, '-subj', '/CN=server', '-keyout', key, '-out', cert],
    ...['-CA', ca, '-CAkey', caKey, '-addext', 'subjectAltName=IP:127.0.0.1'],
    ...['-addext', 'basicConstraints=CA:FALSE'],
  ])
  return { ca, cert, key }
}
