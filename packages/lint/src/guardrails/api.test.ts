import { expect, test } from 'vitest'
import { brokenGuardrails } from '../../test/lint.ts'

const lint = (file, code, options?) => brokenGuardrails(`apps/api/src/${file}`, code, options)
const use = (source, name = 'x') => `import { ${name} } from '${source}'`
const useType = (source) => `import type { X } from '${source}'`

const action = 'modules/billing/actions/a.ts'
const query = 'modules/billing/queries/a.ts'
const controller = 'modules/billing/http/a.ts'
const domain = 'modules/billing/domain/a.ts'
const door = use('#platform/database', 'SystemDatabase')

test.each([
  ['platform-knows-no-module', 'platform/http/a.ts', use('#modules/identity')],
  ['platform-knows-no-module', 'platform/a.ts', useType('../modules/identity/index.ts')],
  ['module-order', 'modules/identity/a.ts', use('#modules/tenancy')],
  ['module-order', action, useType('#modules/notes')],
  ['module-order', 'modules/notes/a.ts', use('#modules/admin')],
  ['module-order', 'modules/notes/a.ts', "import('#modules/demo')"],
  ['platform-knows-no-module', 'platform/http/a.ts', use('#product/tickets')],
  ['module-order', action, use('#product/tickets')],
  ['module-index', 'product/tickets/a.ts', use('../customers/actions/inner.ts')],
  ['no-database-in-http', 'product/tickets/http/a.ts', use('#prisma')],
  ['cross-tenant-door', 'product/tickets/actions/a.ts', door],
  ['module-index', action, use('../../identity/actions/inner.ts')],
  ['module-index', action, "export * from '../../../platform/errors/inner.ts'"],
  ['module-index', 'main.ts', use('./modules/billing/actions/inner.ts')],
  ['import-by-name', controller, use('../../../platform/database/index.ts')],
  ['import-by-name', controller, use('../../../generated/prisma/client.ts')],
  ['no-cycle', action, use('@nestjs/common', 'forwardRef')],
  ['no-test-code', action, use('#testing')],
  ['no-test-code', action, use('@repo/stripe-simulator')],
  ['no-database-in-http', controller, use('#prisma')],
  ['no-database-in-http', controller, use('#platform/database')],
  ['no-write-in-query', query, 'tx.note.create(input)'],
  ['no-write-in-query', query, 'this.db.note.update({ where, data })'],
  ['no-write-in-query', query, 'db.note.deleteMany()'],
  ['no-write-in-query', query, 'tx.$executeRaw`SELECT 1`'],
  ['no-write-in-query', query, 'tx.$queryRaw`UPDATE notes SET title = ${title} RETURNING id`'],
  ['no-http-in-use-case', action, useType('fastify')],
  ['no-http-in-use-case', query, use('#platform/http')],
  ['no-http-in-use-case', action, use('../http/cookie.ts')],
  ['pure-domain', domain, use('@nestjs/common')],
  ['pure-domain', domain, use('node:fs')],
  ['pure-domain', domain, "import('node:fs/promises')"],
  ['pure-domain', domain, useType('#prisma')],
  ['pure-domain', domain, use('#modules/identity')],
  ['pure-domain', domain, use('../actions/inner.ts')],
  ['pure-domain', domain, 'fetch(url)'],
  ['stripe-in-provider', action, useType('stripe')],
  ['stripe-in-provider', 'modules/payments/a.ts', "import('stripe')"],
  ['env-in-config', action, 'process.env.PORT'],
  ['env-in-config', 'main.ts', 'const { env } = process'],
  ['env-in-config', action, use('node:process', 'env')],
  ['cross-tenant-door', action, door],
  ['cross-tenant-door', action, "import * as database from '#platform/database'"],
  ['route-from-contract', controller, use('@nestjs/common', 'Get')],
  ['permission-not-role', action, "actor.role === 'admin'"],
  ['permission-not-role', action, "'owner' !== member.role?.builtIn"],
  ['permission-not-role', action, "member.role.name === 'Auditor'"],
  ['permission-not-role', action, "['owner', 'admin'].includes(roleName)"],
  ['permission-not-role', action, "roles.includes('admin')"],
  ['permission-not-role', action, "switch (role.name) { case 'owner': }"],
  ['mirror-in-sync', action, 'tx.subscription.update({ where, data })'],
  ['mirror-in-sync', action, 'this.system.client.invoice.createMany({ data })'],
  ['mirror-in-sync', action, 'tx.tenant.update({ data: { subscriptions: { create } } })'],
  ['mirror-in-sync', action, 'tx.$executeRaw`UPDATE "invoices" SET status = ${paid}`'],
])('%s refuses, in %s: %s', async (guardrail, file, code) => {
  expect(await lint(file, code)).toEqual([guardrail])
})

test.each([
  ['app.module.ts', use('#modules/demo')],
  ['platform/http/a.ts', use('#platform/errors')],
  ['platform/config/a.ts', 'process.env.PORT'],
  ['modules/notes/a.ts', use('#modules/billing')],
  ['modules/demo/a.ts', use('#modules/notes')],
  ['modules/payments/infrastructure/stripe/a.ts', use('stripe')],
  ['modules/identity/queries/find-caller.ts', door],
  ['modules/billing/a.test.ts', use('#testing')],
  [action, use('#modules/identity')],
  [action, use('#platform/database', 'Database')],
  [action, 'tx.note.create({ data })'],
  [controller, use('../actions/inner.ts')],
  [controller, use('#platform/http')],
  [query, 'tx.note.findMany({ where }); cache.delete(key); hash.update(text)'],
  [query, 'tx.$queryRaw`SELECT updated_at FROM notes`'],
  [domain, use('@repo/contracts')],
  [domain, use('#platform/errors')],
  [domain, use('node:crypto')],
  [domain, use('./money.ts')],
  [domain, useType('#modules/identity')],
  [controller, use('@nestjs/common', 'Controller')],
  [controller, "access === 'member'; role.id === roleId; message.role === 'assistant'"],
  [action, 'tx.subscription.findFirst({ include: { invoices: { take: 1 } } })'],
  ['modules/billing/actions/mirror-account.ts', 'tx.subscription.upsert(input)'],
])('%s may hold: %s', async (file, code) => {
  expect(await lint(file, code)).toEqual([])
})

test('files that import each other are refused, also through a # name', async () => {
  const others = { 'apps/api/src/modules/billing/actions/b.ts': use('./a.ts') }
  expect(await lint(action, use('./b.ts'), { others })).toEqual(['no-cycle'])

  const platform = { 'apps/api/src/platform/errors/index.ts': use('#platform/http') }
  expect(
    await lint('platform/http/index.ts', use('#platform/errors'), { others: platform }),
  ).toEqual(['no-cycle'])
})

test('guardrails that cover one file all apply to it', async () => {
  expect(await lint(controller, `${door}\n${use('stripe')}`)).toEqual(
    expect.arrayContaining(['no-database-in-http', 'cross-tenant-door', 'stripe-in-provider']),
  )
})

test('the contracts depend on zod and CASL alone', async () => {
  const file = 'packages/contracts/src/a.ts'
  expect(await brokenGuardrails(file, use('node:crypto'))).toEqual(['contracts-zod-only'])
  expect(await brokenGuardrails(file, use('../../brand/src/index.ts'))).toEqual([
    'contracts-zod-only',
  ])
  expect(await brokenGuardrails(file, `${use('zod', 'z')}\n${use('./b.ts')}`)).toEqual([])
})
