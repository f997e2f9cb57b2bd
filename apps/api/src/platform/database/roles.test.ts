import { expect, test } from 'vitest'
import { loadConfig } from '#platform/config'
import { testSettings } from '#testing'
import { databaseUrl } from './roles.ts'

const tenantUrl = (DATABASE_URL) =>
  databaseUrl(loadConfig({ ...testSettings, DATABASE_URL }), 'tenant')

test.each([
  ['app_owner', 'app_owner_tenant'],
  ['app.owner', 'app.owner_tenant'],
  ['postgres.abcdefghijklmnopqrst', 'postgres_tenant.abcdefghijklmnopqrst'],
  ['app_owner.abcdefghijklmnopqrst', 'app_owner_tenant.abcdefghijklmnopqrst'],
  ['postgres.self-hosted', 'postgres_tenant.self-hosted'],
])('the owner %s has the tenant user %s, with the password it always had', (owner, tenant) => {
  const password = 'c91ccc2fb334dbf4debf3df0f3ca66deb76f54abbe2d861f2c3b64a241920e6e'

  expect(tenantUrl(`postgres://${owner}:secret@db/app?sslmode=verify-full`)).toBe(
    `postgres://${tenant}:${password}@db/app?sslmode=verify-full`,
  )
})
