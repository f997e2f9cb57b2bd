import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import {
  actingAsWithTenant,
  app,
  catalogAdmin,
  createUserWithTenant,
  outcome,
  runJobs,
  useApp,
  wrongFields,
} from '#testing'

useApp({ worker: true })

async function setUp() {
  const [admin, { user, tenant }] = [await catalogAdmin(), await createUserWithTenant()]
  const { code } = await admin.feature({
    name: { en: 'Calls' },
    meter: { aggregation: 'sum', enforcement: 'hard', customer_reported: true },
  })
  const owner = actingAsWithTenant(user)
  const at = (feature) => `/admin/tenants/${tenant.id}/entitlements/${feature}`
  const use = async (quantity) =>
    outcome(
      await owner.post('/tenant/{id}/usage/events', {
        code,
        quantity,
        idempotency_key: randomUUID(),
      }),
    )
  return { admin, tenant, owner, code, at, use }
}

test('an override grants a feature until it expires', async () => {
  const { admin, tenant, code, at, use } = await setUp()
  expect(await use(1)).toBe('403 FEATURE_NOT_ENTITLED')

  await admin.put(at(code), { value: 2, reason: 'Deal', expires_at: '2099-01-01' }).expect(200)
  expect([await use(2), await use(1)]).toEqual(['202', '429 QUOTA_EXCEEDED'])
  expect((await admin.get(`/admin/tenants/${tenant.id}`)).body.data.overrides).toMatchObject([
    { code, value: 2 },
  ])

  await app.system.tenantOverride.updateMany({ where: { code }, data: { expiresAt: new Date() } })
  expect(await use(1)).toBe('403 FEATURE_NOT_ENTITLED')
})

test('seats can be overridden, and an unknown code or a past date is refused', async () => {
  const { admin, owner, at } = await setUp()
  const seats = async () => (await owner.get('/tenant/{id}/team/stats')).body.data.limit

  await admin.put(at('team-members'), { value: 40, reason: 'Deal' }).expect(200)
  expect(await seats()).toBe(40)
  await admin.delete(at('team-members')).expect(204)
  expect(await seats()).toBe(1)

  await admin.put(at('nothing'), { reason: 'Deal' }).expect(404)
  expect(
    wrongFields(await admin.put(at('team-members'), { reason: 'Deal', expires_at: '2001-01-01' })),
  ).toEqual(['expires_at'])
})

test('a quota notifies once for each threshold and period', async () => {
  const { admin, owner, code, at, use } = await setUp()

  for (const [value, uses] of [
    [10, [7, 1, 1, 1]],
    [20, [6, 4]],
  ]) {
    await admin.put(at(code), { value, reason: 'Deal' }).expect(200)
    for (const quantity of uses) expect(await use(quantity)).toBe('202')
  }
  await runJobs()

  expect((await owner.get('/notifications')).body.data.map(({ title }) => title).sort()).toEqual([
    'Test Tenant has used 100% of its quota: Calls',
    'Test Tenant has used 80% of its quota: Calls',
  ])
})
