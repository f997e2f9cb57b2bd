import 'reflect-metadata'
import { spawnSync } from 'node:child_process'
import { Controller, Get } from '@nestjs/common'
import { DiscoveryModule, NestFactory } from '@nestjs/core'
import { routes } from '@repo/contracts'
import { expect, inject, test } from 'vitest'
import { loadConfig } from '#platform/config'
import { databaseUrl, migrate } from '#platform/database'
import { assertRoutesMatchContracts, Route } from '#platform/http'
import { createDatabase, query } from './support/databases.ts'
import { testSettings } from './support/settings.ts'

const newDatabase = (from?) => createDatabase(inject('postgresUrl'), { from })

function run(command, settings) {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/from-source/run.ts', command], {
    env: { PATH: process.env.PATH, ...testSettings, ...settings },
    encoding: 'utf8',
    timeout: 50_000,
  })
  return { status, lines: stderr.trim().split('\n') }
}

const stopsWith = (line) => ({ status: 1, lines: [expect.stringMatching(line)] })

test('a wrong setting stops the start with one line', () => {
  expect(run('db:migrate', { PORT: 'eighty' })).toEqual(
    stopsWith(/^PORT is wrong: it must be a whole/),
  )
})

test('an unreachable database stops the start with one line, and no password', () => {
  const result = run('db:migrate', { DATABASE_URL: 'postgres://app:hunter2@127.0.0.1:1/app' })

  expect(result).toEqual(stopsWith(/^DATABASE_URL: cannot connect to PostgreSQL at 127.0.0.1:1/))
  expect(result.lines[0]).not.toContain('hunter2')
})

test.each(['owner', 'system'])(
  'the API does not start with the %s as its tenant role',
  async (role) => {
    const DATABASE_URL = await newDatabase('migrated')
    const DATABASE_TENANT_URL = databaseUrl(loadConfig({ ...testSettings, DATABASE_URL }), role)

    expect(run('serve', { DATABASE_URL, DATABASE_TENANT_URL })).toEqual(
      stopsWith(/^DATABASE_TENANT_URL: the tenant role owns tables or bypasses/),
    )
  },
)

test('production gets no demo accounts', async () => {
  const DATABASE_URL = await newDatabase('migrated')

  expect(run('db:seed', { DATABASE_URL, APP_ENV: 'production' })).toEqual(stopsWith(/local only/))
})

test('two migrations at once take turns, and an edited migration is refused', async () => {
  const DATABASE_URL = await newDatabase()
  const config = loadConfig({ ...testSettings, DATABASE_URL })

  const runs = await Promise.all([migrate(config), migrate(config)])
  expect(runs.map((applied) => applied.length > 0).sort()).toEqual([false, true])

  await query(DATABASE_URL, `UPDATE _prisma_migrations SET checksum = 'of another text'`)
  await expect(migrate(config)).rejects.toThrow(/was edited after it ran/)
})

function appWith(decorator) {
  class Example {
    handle() {
      return Promise.resolve()
    }
  }
  decorator(
    Example.prototype,
    'handle',
    Object.getOwnPropertyDescriptor(Example.prototype, 'handle'),
  )
  Controller()(Example)
  const root = { module: DiscoveryModule, controllers: [Example] }
  return NestFactory.createApplicationContext(root, { logger: false })
}

test.each([
  ['no contract', Get('/open')],
  ['no access rule', Route({ ...routes.logout, access: undefined })],
  ['an unknown permission', Route({ ...routes.logout, access: { permission: 'made.up' } })],
])('a handler with %s does not start', async (_, decorator) => {
  const app = await appWith(decorator)

  expect(() => assertRoutesMatchContracts(app, [])).toThrow('Example.handle has no access rule')
})

test('a contract with no handler does not start', async () => {
  const app = await appWith(Route(routes.logout))

  expect(() => assertRoutesMatchContracts(app, [['login', routes.login]])).toThrow(
    'routes.login has no handler',
  )
})
