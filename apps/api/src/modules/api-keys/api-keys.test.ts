import { allRoutes } from '@repo/contracts'
import { expect, test } from 'vitest'
import {
  actingAsWithTenant,
  addToTenant,
  ageSessions,
  app,
  bearing,
  createTenantMember,
} from '#testing'
import { createUserWithTenant, outcome, roleId, useApp, visitor } from '#testing'

useApp({ demo: true, worker: true })

const KEYS = '/tenant/{id}/api-keys'
const INVOICES = '/tenant/{id}/invoices'

async function createKey(user, permissions, extra = {}) {
  const { body } = await actingAsWithTenant(user)
    .post(KEYS, { name: 'CI', permissions, ...extra })
    .expect(201)
  return { ...body.data, calls: bearing(body.data.token, user.tenant.id) }
}

test('a key is shown once, works as a bearer token, shows its last use and can be revoked', async () => {
  const { user } = await createUserWithTenant()
  const owner = actingAsWithTenant(user)
  const { id, token, calls, last_used_at } = await createKey(user, ['usage.record'])
  const usage = { code: 'api-calls', quantity: 1, idempotency_key: 'first' }

  await calls.post('/tenant/{id}/usage/events', usage).expect(202)

  const { data } = (await owner.get(KEYS)).body
  expect(last_used_at).toBeNull()
  expect(data).toMatchObject([
    { id, hint: token.slice(-4), last_used_at: expect.any(String), created_by: { id: user.id } },
  ])
  const kept = [data, app.logs, await app.system.apiKey.findMany({ include: { secret: true } })]
  expect(JSON.stringify(kept)).not.toContain(token)
  await owner.delete(`${KEYS}/${id}`).expect(204)
  await calls.get('/tenant').expect(401)
})

test('a change made with a key names the key and its maker in the audit log', async () => {
  const { user } = await createUserWithTenant()
  const { id, calls } = await createKey(user, ['tenant.update'])

  await calls.patch('/tenant', { city: 'Lyon' }).expect(200)

  const [entry] = (await actingAsWithTenant(user).get('/tenant/{id}/audit-log')).body.data
  expect(entry).toMatchObject({ actor: { id: user.id }, api_key: { id, name: 'CI' } })
})

test('a key opens no route outside its tenant, not even its maker’s others or the back office', async () => {
  const { user } = await createUserWithTenant({ isPlatformAdmin: true })
  const { tenant: other } = await createUserWithTenant()
  await addToTenant(user, other, 'admin')
  const { calls } = await createKey(user, ['billing.view', 'tenant.update'])
  const outside = allRoutes().filter(
    ([, { path, access }]) => access !== 'public' && path !== '/tenant',
  )

  const answers = new Set()
  for (const [, { method, path }] of outside) {
    answers.add(outcome(await calls[method.toLowerCase()](path.replace(/:\w+/g, other.id))))
  }

  expect(answers).toEqual(new Set(['403 FORBIDDEN', '403 TENANT_ACCESS_DENIED']))
})

test('a key does what it was given, and neither makes keys nor takes its maker out of the team', async () => {
  const { tenant } = await createUserWithTenant()
  const { id, calls } = await createKey(await createTenantMember(tenant, 'admin'), [
    'tenant.update',
  ])

  await calls.patch('/tenant', { name: 'Renamed' }).expect(200)
  await calls.get(INVOICES).expect(403)
  await calls.post(KEYS, { name: 'Child', permissions: [] }).expect(403)
  await calls.delete(`${KEYS}/${id}`).expect(403)
  await calls.post('/tenant/{id}/team/leave').expect(403)
})

test('a key cannot grant what its maker holds and it does not', async () => {
  const { user } = await createUserWithTenant()
  const { calls } = await createKey(user, ['roles.manage'])

  const answer = await calls.post('/tenant/{id}/team/roles', {
    name: 'Payer',
    permissions: ['billing.manage'],
  })

  expect(outcome(answer)).toBe('403 PERMISSION_NOT_HELD')
})

test('a key never holds more than its maker, and goes when they do', async () => {
  const { user, tenant } = await createUserWithTenant()
  const maker = await createTenantMember(tenant, 'admin')
  const greedy = await actingAsWithTenant(maker).post(KEYS, {
    name: 'A',
    permissions: ['tenant.delete'],
  })
  expect(outcome(greedy)).toBe('403 PERMISSION_NOT_HELD')
  const { calls } = await createKey(maker, ['tenant.update', 'billing.view'])

  const where = { userId: maker.id }
  await app.system.membership.updateMany({
    where,
    data: { roleId: await roleId(tenant, 'member') },
  })
  await calls.get(KEYS).expect(403)
  await calls.get(INVOICES).expect(200)

  await actingAsWithTenant(user).delete(`/tenant/{id}/team/members/${maker.id}`).expect(204)
  await addToTenant(maker, tenant, 'admin')
  await calls.get(INVOICES).expect(401)
})

test.each([
  [
    'it expires',
    '401',
    ({ id }) => app.system.apiKey.update({ where: { id }, data: { expiresAt: new Date() } }),
  ],
  [
    'its maker is disabled',
    '401',
    (_, { id }) => app.system.user.update({ where: { id }, data: { disabledAt: new Date() } }),
  ],
  ['its tenant is closed', '401', (_, user) => actingAsWithTenant(user).delete('/tenant/{id}')],
  [
    'its tenant is suspended',
    '403',
    (_, { tenant }) =>
      app.system.tenant.update({ where: { id: tenant.id }, data: { suspendedAt: new Date() } }),
  ],
])('a key stops when %s', async (_, status, change) => {
  const { user } = await createUserWithTenant()
  const key = await createKey(user, ['billing.view'], { expires_at: '2999-01-01T00:00:00Z' })
  await key.calls.get(INVOICES).expect(200)

  await change(key, user)

  await key.calls.get(INVOICES).expect(Number(status))
})

test('a key that an unverified registrant made dies when the address’s owner resets the password', async () => {
  const { user } = await createUserWithTenant({ emailVerifiedAt: null })
  const { calls } = await createKey(user, ['billing.view'])
  await app.inbox.waitFor(user.email)
  await visitor.post('/auth/password/forgot', { email: user.email })
  const { token } = await app.inbox.waitFor(user.email, 2)

  await visitor
    .post('/auth/password/reset', { token, password: 'another horse battery' })
    .expect(204)

  await calls.get(INVOICES).expect(401)
})

test('making a key takes a date in the future and a fresh sign-in', async () => {
  const { user } = await createUserWithTenant()
  const make = (extra) =>
    actingAsWithTenant(user).post(KEYS, { name: 'A', permissions: [], ...extra })

  expect((await make({ expires_at: '2020-01-01T00:00:00Z' })).body.errors).toHaveProperty(
    'expires_at',
  )
  await ageSessions(user, 11)
  expect(outcome(await make({}))).toBe('403 FRESH_SIGN_IN_REQUIRED')
})
