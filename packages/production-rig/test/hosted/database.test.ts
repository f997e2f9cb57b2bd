import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { describe, expect } from 'vitest'
import { CHECKOUT } from '../../src/programs.ts'
import { query, servers, testOn } from './hosting.ts'
import { startPooler } from './pooler.ts'

const roleUrls = (host, options?) => ({
  DATABASE_TENANT_URL: host.url('app_owner_tenant', options),
  DATABASE_SYSTEM_URL: host.url('app_owner_system', options),
})

async function expectReady(host, settings = {}) {
  const server = await host.api.serve({ settings })
  expect((await fetch(`${server.url}/health/ready`)).status).toBe(200)
  await server.stop()
}

const passwords = (host) =>
  query(host.superuser, `SELECT rolpassword FROM pg_authid WHERE rolname ~ '^app_' ORDER BY 1`)

/** The built API with only the migrations before this name, and one of a user's. */
async function earlierRelease(host, before, usersSql) {
  const [api, folder] = [join(CHECKOUT, 'apps', 'api'), join(host.folder, 'earlier')]
  for (const name of ['dist', 'package.json', 'prisma/migrations']) {
    cpSync(join(api, name), join(folder, name), { recursive: true })
  }
  symlinkSync(join(api, 'node_modules'), join(folder, 'node_modules'))
  const migrations = join(folder, 'prisma/migrations')
  const names = (await readdir(migrations)).sort()
  for (const name of names.slice(names.findIndex((each) => each.endsWith(before)))) {
    rmSync(join(migrations, name), { recursive: true })
  }
  mkdirSync(join(migrations, 'users_own'))
  writeFileSync(join(migrations, 'users_own', 'migration.sql'), usersSql)
  return { folder }
}

describe.each(servers)('on $name', (server) => {
  const test = testOn(server)

  test('an admin makes the owner, and one form of URL serves, backs up and restores', async ({
    host,
  }) => {
    const settings = roleUrls(host)
    const file = join(host.folder, 'app.dump')
    await host.createOwner()
    await host.api.migrate({ settings })
    await expectReady(host, { ...settings, DATABASE_URL: undefined })

    await host.script('backup.sh', [file], settings)
    const admin = host.url('admin', { database: 'postgres' })
    await query(admin, 'ALTER DATABASE app RENAME TO earlier')
    await query(admin, 'CREATE DATABASE app OWNER app_owner')
    await host.script('restore.sh', [file], { DATABASE_URL: host.url('app_owner') })

    expect(await host.api.migrate({ settings })).toEqual([])
    expect(await query(settings.DATABASE_TENANT_URL, 'SELECT FROM currencies')).not.toEqual([])
  })

  test('roles that another account made are left alone, or named if they cannot log in', async ({
    host,
  }) => {
    await host.createOwner()
    await query(
      host.url('admin'),
      `CREATE ROLE app_owner_tenant LOGIN PASSWORD '${host.password}';
       CREATE ROLE app_owner_system LOGIN PASSWORD '${host.password}';
       ALTER ROLE app_owner NOCREATEROLE`,
    )

    await host.api.migrate({ settings: roleUrls(host) })
    await expectReady(host, roleUrls(host))

    await expect(
      host.api.migrate({ settings: roleUrls(host, { secret: 'another' }) }),
    ).rejects.toThrow(/^DATABASE_TENANT_URL: app_owner_tenant cannot log in.*may not change/m)
  })

  test('a role’s URL with no password erases none', async ({ host }) => {
    await host.createOwner()
    await host.api.migrate({ settings: roleUrls(host) })
    const before = await passwords(host)

    await host.api.migrate({ settings: roleUrls(host, { secret: '' }) })

    expect(await passwords(host)).toEqual(before)
  })

  test('derived passwords stay as they are, until the owner’s changes', async ({ host }) => {
    await host.createOwner()
    await host.api.migrate()
    const before = await passwords(host)
    await host.api.migrate()
    expect(await passwords(host)).toEqual(before)

    await query(host.url('admin'), `ALTER ROLE app_owner PASSWORD 'changed'`)
    const settings = { DATABASE_URL: host.url('app_owner', { secret: 'changed' }) }
    await host.api.migrate({ settings })
    await expectReady(host, settings)
  })

  test('an upgrade shuts out a role with default grants, and keeps a user’s tables working', async ({
    host,
  }) => {
    const settings = roleUrls(host)
    await host.createOwner()
    await query(
      host.url('app_owner'),
      `CREATE ROLE anon LOGIN PASSWORD '${host.password}';
       CREATE ROLE reports LOGIN PASSWORD '${host.password}';
       ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON TABLES TO anon`,
    )
    const earlier = await earlierRelease(
      host,
      '_row_security_everywhere',
      `CREATE TABLE countries AS SELECT 'FR' AS code;
       CALL share_with_tenants('countries');
       GRANT INSERT ON countries TO app_owner_tenant;
       GRANT SELECT ON countries TO reports;
       CREATE TABLE imports AS SELECT 1 AS id;
       GRANT ALL ON imports TO reports;`,
    )
    await host.api.migrate({ ...earlier, settings })
    const anon = (sql) => query(host.url('anon'), sql)
    expect(await anon('UPDATE currencies SET name = name RETURNING 1')).not.toEqual([])

    await host.api.migrate({ settings })

    for (const table of ['currencies', 'features', 'countries', '_prisma_migrations']) {
      expect(await anon(`DELETE FROM ${table} RETURNING 1`)).toEqual([])
      expect(await anon(`SELECT FROM ${table}`)).toEqual([])
    }
    await expect(anon('INSERT INTO prices DEFAULT VALUES')).rejects.toThrow('row-level security')
    await query(settings.DATABASE_TENANT_URL, `INSERT INTO countries VALUES ('IT')`)
    await expect(query(settings.DATABASE_TENANT_URL, 'DELETE FROM countries')).rejects.toThrow(
      'permission denied',
    )
    for (const role of ['app_owner', 'app_owner_tenant', 'app_owner_system', 'reports']) {
      expect(await query(host.url(role), 'SELECT FROM countries')).toHaveLength(2)
    }
    expect(await query(host.url('reports'), 'DELETE FROM imports RETURNING 1')).toHaveLength(1)
  })
})

describe('whatever the version', () => {
  const test = testOn(servers[0])

  test('each mistake about TLS is named as one, when migrating and when serving', async ({
    host,
  }) => {
    await host.createOwner()
    await host.api.migrate()
    const owner = (tls?) => host.url('app_owner', { tls })

    for (const [DATABASE_URL, message] of [
      [owner(''), /may accept only TLS.*sslmode=verify-full&sslrootcert=/],
      [owner('?sslmode=require'), /TLS certificate is not trusted.*sslrootcert=/],
      [owner('?sslmode=verify-full&sslrootcert=/no/ca.pem'), /TLS file .*cannot be read/],
      [owner().replace('@127.0.0.1', '@localhost'), /TLS certificate is for another name/],
    ]) {
      for (const command of ['db:migrate', 'serve']) {
        const { exited, output } = host.api.launch([command], { settings: { DATABASE_URL } })
        expect(await exited).toBe(1)
        expect(output.at(-1)).toMatch(message)
        expect(output.join()).not.toContain(host.password)
      }
    }
  })

  test('it works through a pooler whose users end in a project’s name', async ({ host }) => {
    await host.createOwner()
    const through = await startPooler(host, 'abcdefghijklmnopqrst')
    const settings = { DATABASE_URL: through('app_owner') }

    await host.api.migrate({ settings })
    await expectReady(host, settings)
  })

  test('an owner with a dot in its own name keeps its roles', async ({ host }) => {
    await host.createOwner()
    await query(host.superuser, `ALTER ROLE app_owner RENAME TO "app.owner"`)
    const settings = { DATABASE_URL: host.url('app.owner') }

    await host.api.migrate({ settings })
    await expectReady(host, settings)
  })
})
