import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import {
  catalogAdmin,
  createCustomer,
  outcome,
  sellPlan,
  sellUsage,
  settle,
  useBilling,
} from '#testing'

useBilling({ ALLOWANCES_WITHOUT_PLAN: 'none' })

async function setUp(meter = {}) {
  const admin = await catalogAdmin()
  const feature = await admin.feature({
    meter: { aggregation: 'sum', enforcement: 'hard', customer_reported: true, ...meter },
  })
  const customer = await createCustomer()
  const use = async (quantity) =>
    outcome(
      await customer.owner.post('/tenant/{id}/usage/events', {
        code: feature.code,
        quantity,
        idempotency_key: randomUUID(),
      }),
    )
  return {
    admin,
    customer,
    use,
    entitlements: [{ feature_id: feature.id, type: 'quota', value: 10 }],
  }
}

test.each([
  ['monthly', '202'],
  ['billing_period', '429 QUOTA_EXCEEDED'],
])('with a %s reset, a yearly plan’s second month gives %s', async (reset, expected) => {
  const { customer, use, entitlements } = await setUp({ reset })
  await customer.buy(
    await sellPlan(1000, { interval_unit: 'year', interval_count: 1, entitlements }),
  )
  expect([await use(10), await use(1)]).toEqual(['202', '429 QUOTA_EXCEEDED'])

  await customer.advance(32)

  expect(await use(10)).toBe(expected)
})

test('starting a free plan again does not refill its quota, and its renewal does', async () => {
  const { customer, use, entitlements } = await setUp()
  const free = await sellPlan(0, { entitlements })
  async function start() {
    await customer.checkout(free).expect(200)
    await settle()
  }
  await start()
  expect(await use(10)).toBe('202')

  await customer.advance(1)
  expect(outcome(await customer.command('cancel', { immediately: true }))).toMatch(/^20/)
  await start()
  expect(await use(1)).toBe('429 QUOTA_EXCEEDED')

  await customer.advance(31)
  expect(await use(10)).toBe('202')
})

test('after a move to a usage plan, the figure shown is the one billed', async () => {
  const usagePlan = await sellUsage()
  const flat = await sellPlan(1000, {
    entitlements: [{ feature_id: usagePlan.feature.id, type: 'quota', value: 10_000 }],
  })
  const customer = await createCustomer()
  await customer.buy(flat)
  await usagePlan.record(customer, 5000).expect(202)
  await customer.advance(10)

  expect(outcome(await customer.command('change-plan', { plan_id: usagePlan.id }))).toMatch(/^20/)
  await usagePlan.record(customer, 100).expect(202)

  expect(await customer.read('/usage')).toMatchObject([{ used: 100, is_billed: true }])
})
