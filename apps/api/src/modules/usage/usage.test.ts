import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import { Member } from '#modules/tenancy'
import {
  actingAsWithTenant,
  app,
  catalogAdmin,
  createCustomer,
  createUserWithTenant,
} from '#testing'
import { outcome, sellPlan, settle, useBilling, wrongFields } from '#testing'
import { SpendQuota } from './actions/spend-quota.ts'

useBilling({ ALLOWANCES_WITHOUT_PLAN: 'none' })

async function metered(aggregation, enforcement, planFields) {
  const feature = await (
    await catalogAdmin()
  ).feature({ meter: { aggregation, enforcement, customer_reported: true } })
  const customer = await createCustomer()
  await customer.buy(await sellPlan(2, planFields(feature.id)))
  const use = async (quantity, idempotency_key = randomUUID()) =>
    outcome(
      await customer.owner.post('/tenant/{id}/usage/events', {
        code: feature.code,
        quantity,
        idempotency_key,
      }),
    )
  return { ...customer, feature, use, usage: async () => (await customer.read('/usage'))[0] }
}

const quotaOfTen = (feature_id) => ({ entitlements: [{ feature_id, type: 'quota', value: 10 }] })
const pricedByUse = (usage_feature_id) => ({ pricing_type: 'usage', usage_feature_id })

test('a hundred parallel uses of a hard quota of ten admit ten', async () => {
  const { use, usage, read } = await metered('sum', 'hard', quotaOfTen)

  const answers = await Promise.all(Array.from({ length: 100 }, () => use(1)))

  expect(answers.sort()).toEqual([
    ...Array(10).fill('202'),
    ...Array(90).fill('429 QUOTA_EXCEEDED'),
  ])
  expect(await usage()).toMatchObject({ used: 10, limit: 10 })
  expect(await read('/entitlements')).toMatchObject([{ type: 'quota', limit: 10, used: 10 }])
})

test('a repeated key counts once, also in parallel and once the quota is spent', async () => {
  const { use, usage } = await metered('sum', 'hard', quotaOfTen)

  expect(await Promise.all([1, 2, 3].map(() => use(10, 'same')))).toEqual(['202', '202', '202'])
  expect((await usage()).used).toBe(10)
})

test.each([
  ['sum', 'soft', 19, '202'],
  ['sum', 'none', 19, '202'],
  ['sum', 'hard', 8, '429 QUOTA_EXCEEDED'],
  ['count', 'hard', 3, '202'],
  ['max', 'hard', 5, '429 QUOTA_EXCEEDED'],
  ['last', 'hard', 3, '429 QUOTA_EXCEEDED'],
])(
  '5, 3 and 11 against a quota of ten, by %s and %s, read %i',
  async (aggregation, enforcement, used, last) => {
    const { use, usage } = await metered(aggregation, enforcement, quotaOfTen)

    expect([await use(5), await use(3), await use(11)]).toEqual(['202', '202', last])
    expect((await usage()).used).toBe(used)
  },
)

test('usage is shown by day, and its quota starts again with each period of the tenant’s clock', async () => {
  const { use, usage, advance, subscription } = await metered('sum', 'hard', quotaOfTen)
  await use(4)
  await advance(2)
  await use(6)
  expect((await usage()).daily.map(({ used }) => used)).toEqual([4, 6])

  await advance(28)

  expect(await use(7)).toBe('202')
  expect(await usage()).toMatchObject({
    used: 7,
    period_start: (await subscription()).current_period_start,
  })
})

test.each([
  ['sum', 2 * 1250],
  ['count', 2 * 2],
  ['last', 2 * 250],
])('a plan priced by %s is billed for each event once', async (aggregation, cents) => {
  const customer = await metered(aggregation, 'none', pricedByUse)
  await customer.use(1000)
  await customer.advance(1)
  await customer.use(250)
  await settle()

  await customer.advance(29)

  expect(await customer.billed()).toEqual([0, cents])
  expect(await app.system.invoiceDifference.count()).toBe(0)
})

test('a maximum can be limited but not billed, and a billed meter cannot change', async () => {
  const admin = await catalogAdmin()
  const peak = await admin.feature({ meter: { aggregation: 'max', enforcement: 'hard' } })
  const calls = await admin.feature({ meter: { aggregation: 'sum', enforcement: 'hard' } })
  const plan = await admin.plan(pricedByUse(calls.id))

  expect(
    wrongFields(await admin.patch(`/admin/plans/${plan.id}`, { usage_feature_id: peak.id })),
  ).toEqual(['usage_feature_id'])
  expect(outcome(await admin.patch(`/admin/features/${calls.id}`, { meter: null }))).toBe(
    '409 IN_USE',
  )
  expect(outcome(await admin.delete(`/admin/features/${calls.id}`))).toBe('409 IN_USE')
})

test('a use of what is not metered, or not in the plan, is refused', async () => {
  const { feature } = await metered('sum', 'hard', quotaOfTen)
  const stranger = actingAsWithTenant((await createUserWithTenant()).user)
  const use = (code) =>
    stranger.post('/tenant/{id}/usage/events', { code, quantity: 1, idempotency_key: 'a' })

  expect(outcome(await use(feature.code))).toBe('403 FEATURE_NOT_ENTITLED')
  expect(wrongFields(await use('team-members'))).toEqual(['code'])
})

test('a quota that is spent stores nothing more, not even a quantity of 0', async () => {
  const { use, feature } = await metered('sum', 'hard', quotaOfTen)

  expect([await use(0), await use(10), await use(0)]).toEqual(['202', '202', '429 QUOTA_EXCEEDED'])
  expect(await app.system.usageEvent.count({ where: { featureId: feature.id } })).toBe(2)
})

test('a quota counts the events that were stored before its total, or beside it', async () => {
  const { use, usage, feature, tenant } = await metered('sum', 'hard', quotaOfTen)
  const store = async (quantity, offset = 0) => {
    const occurredAt = new Date(Date.parse((await usage()).period_start) + offset)
    const event = { tenantId: tenant.id, featureId: feature.id, idempotencyKey: randomUUID() }
    await app.system.usageEvent.create({
      data: { ...event, quantity, occurredAt, isBillable: false },
    })
  }

  await store(4)
  expect(await use(7)).toBe('429 QUOTA_EXCEEDED')
  await expect
    .poll(() => app.system.usageTotal.findMany({ where: { tenantId: tenant.id } }))
    .toMatchObject([{ sum: 4n }])
  expect(await use(1)).toBe('202')
  await store(4)
  await store(100, -1)

  expect([await use(2), await use(1)]).toEqual(['429 QUOTA_EXCEEDED', '202'])
})

test('customers report to a last meter only if the catalog says so', async () => {
  const admin = await catalogAdmin()
  const { feature, use } = await metered('last', 'none', pricedByUse)
  const edit = async ({ id }, meter) =>
    (
      await admin
        .patch(`/admin/features/${id}`, { meter: { enforcement: 'soft', ...meter } })
        .expect(200)
    ).body.data.meter.customer_reported

  expect([await edit(feature, { aggregation: 'last' }), await use(5)]).toEqual([true, '202'])
  await edit(feature, { aggregation: 'last', customer_reported: false })
  expect(await use(0)).toBe('403 METER_NOT_CUSTOMER_REPORTED')

  const fresh = await admin.feature()
  expect(await edit(fresh, { aggregation: 'sum' })).toBe(true)
  expect(await edit(fresh, { aggregation: 'sum', customer_reported: true })).toBe(true)
  expect(await edit(fresh, { aggregation: 'last' })).toBe(false)
})

test('nothing that an impersonator does is billed as usage', async () => {
  const { feature, tenant, user } = await metered('sum', 'none', pricedByUse)
  const actor = new Member(
    { userId: user.id, impersonation: {} },
    { tenantId: tenant.id, permissions: [] },
  )

  const spending = app.db.forTenant(tenant.id, (tx) =>
    app.nest.get(SpendQuota).within(tx, actor, feature.code),
  )

  await expect(spending).rejects.toThrow('NOT_WHILE_IMPERSONATING')
})
