import { afterEach, beforeAll, expect, test, vi } from 'vitest'
import { PaymentGateway } from '#modules/payments'
import {
  app,
  cards,
  createCustomer,
  outcome,
  payCheckout,
  runJobs,
  sellPlan,
  sellUsage,
} from '#testing'
import { settle, simulate, stripeApi, usageInvoices, useBilling } from '#testing'
import { ReportUsage } from './actions/report-usage.ts'

useBilling({ RATE_LIMIT_FACTOR: '1000' })

let perUse, flat
beforeAll(async () => {
  perUse = await sellUsage()
  flat = await sellPlan(10_000)
})
afterEach(async () => {
  vi.restoreAllMocks()
  await simulate('/account', { meter_delay_seconds: 0 })
})

/** A customer who has used 100 units, ten days into a period of thirty. */
async function withUsage(plan = perUse) {
  const customer = await createCustomer()
  const { subscription: stripeId } = await customer.buy(plan)
  await customer.advance(9)
  await plan.record(customer, 100).expect(202)
  await settle()
  await customer.advance(1)
  const toRenewal = async () => {
    await simulate(`/customers/${customer.id}/advance`, { days: 20, keep_drafts: true })
    await settle()
  }
  return { ...customer, stripeId, toRenewal, invoices: () => usageInvoices(customer, plan) }
}

const paid = (...units) => units.map((count) => ({ status: 'paid', units: count }))

test.each([
  ['sum', 100],
  ['count', 1],
  ['last', 100],
])('a report by %s that is sent again is billed once', async (aggregation, units) => {
  const customer = await withUsage(await sellUsage({ aggregation }))
  // As if the job had stopped after telling Stripe and before noting so.
  const where = { tenantId: customer.tenant.id }
  const [{ id: eventId }] = await app.system.usageEvent.updateManyAndReturn({
    where,
    data: { reportedAt: null },
  })
  await app.nest.get(ReportUsage).run({ ...where, eventId })
  await customer.advance(20)

  expect(await customer.invoices()).toEqual(paid(units))
})

test('events that come together reach Stripe in batches, one call at a time', async () => {
  const customer = await withUsage()
  const { prices } = app.nest.get(PaymentGateway)
  const reports = vi.spyOn(prices, 'reportUse')

  await Promise.all(Array.from({ length: 30 }, () => perUse.record(customer, 1).expect(202)))
  await settle()
  await customer.advance(20)

  expect(reports.mock.calls.length).toBeLessThan(30)
  // The simulator responds to overlapping calls with a 429.
  expect(reports.mock.settledResults.filter(({ type }) => type === 'rejected')).toEqual([])
  expect(await customer.invoices()).toEqual(paid(130))
})

test('cancelling at once invoices the usage so far', async () => {
  const customer = await withUsage()
  await customer.command('cancel', { immediately: true })
  await customer.advance(1)

  expect(await customer.invoices()).toEqual(paid(100))
})

test.each([
  ['cancelling', ({ command }) => command('cancel', { immediately: true })],
  [
    'closing the tenant',
    ({ owner }) =>
      owner
        .delete('/tenant/{id}')
        .expect(204)
        .then(() => settle()),
  ],
  [
    'cancelling in Stripe',
    ({ stripeId }) => stripeApi('delete', `/subscriptions/${stripeId}`).then(() => settle()),
  ],
])('%s while the renewal is a draft still collects its usage', async (_name, end) => {
  const customer = await withUsage()
  await customer.toRenewal()
  expect(await customer.invoices()).toEqual([{ status: 'draft', units: 100 }])

  await end(customer)
  await customer.advance(1)

  expect(await customer.invoices()).toEqual(paid(100))
})

test('usage that Stripe discards, when it is cancelled there, gets an invoice of its own', async () => {
  const customer = await withUsage()
  await stripeApi('delete', `/subscriptions/${customer.stripeId}`).expect(200)
  await settle()
  await customer.advance(1)

  expect(await customer.invoices()).toEqual(paid(100))
  expect(await customer.billed()).toEqual([0, 200])
  expect(await app.system.invoiceDifference.findMany()).toEqual([])
})

test('usage that a lagging meter leaves off the last invoice follows on another', async () => {
  const customer = await withUsage()
  await simulate('/account', { meter_delay_seconds: 7200 })
  await perUse.record(customer, 7).expect(202)
  await customer.advance(0.001)

  await customer.command('change-plan', { plan_id: flat.id })
  await customer.advance(1)

  expect(await customer.invoices()).toEqual(paid(100, 7))
})

test('a crash at Stripe while missed usage is invoiced makes no second invoice', async () => {
  for (const call of ['POST /v1/invoices', 'POST /v1/invoiceitems']) {
    const customer = await withUsage()
    await stripeApi('delete', `/subscriptions/${customer.stripeId}`).expect(200)
    await simulate('/faults', { status: 500, call, after_work: true })
    await settle()
    await customer.advance(1)

    expect(await customer.invoices()).toEqual(paid(100))
  }
})

test('a declined change from a usage plan keeps the plan and its usage', async () => {
  const customer = await withUsage()
  await customer.useCard(cards.declined)

  expect(outcome(await customer.command('change-plan', { plan_id: flat.id }))).toBe(
    '409 PAYMENT_DECLINED',
  )
  await customer.useCard(cards.good)
  await customer.advance(20)

  expect((await customer.subscription()).plan.id).toBe(perUse.id)
  expect(await customer.invoices()).toEqual(paid(100))
})

test.each([
  ['abandoned', false],
  ['completed', true],
])(
  'a change from a usage plan that needs 3-D Secure and is %s bills the usage once',
  async (_name, pays) => {
    const customer = await withUsage()
    await customer.useCard(cards.needsConfirmation)
    const { payment_url } = (await customer.command('change-plan', { plan_id: flat.id })).body.data
    await customer.useCard(cards.good)
    if (pays) await payCheckout(payment_url).expect(200)
    await settle()
    await customer.advance(20)

    expect((await customer.subscription()).plan.id).toBe(pays ? flat.id : perUse.id)
    expect(await customer.invoices()).toEqual(paid(100))
  },
)

test('usage in a trial is free', async () => {
  const plan = await sellUsage({ trial_days: 14 })
  const customer = await withUsage(plan)
  await customer.advance(5)
  await plan.record(customer, 3).expect(202)
  await runJobs()
  await customer.advance(30)

  expect(await customer.invoices()).toEqual(paid(3))
})
