import { beforeAll, expect, test } from 'vitest'
import { PaymentGateway } from '#modules/payments'
import {
  app,
  cards,
  catalogAdmin,
  createCustomer,
  createInvitation,
  createTenantMember,
} from '#testing'
import { outcome, sellPlan, settle, simulate, stripeApi, useBilling, wrongFields } from '#testing'

useBilling()

let small, large, perSeat, perUse, calls
beforeAll(async () => {
  calls = await (
    await catalogAdmin()
  ).feature({ meter: { aggregation: 'sum', enforcement: 'none' } })
  small = await sellPlan(10_000, { name: { en: 'Small', fr: 'Petite' } })
  large = await sellPlan(20_000, { name: { en: 'Large', fr: 'Grande' } })
  perSeat = await sellPlan(3000, { pricing_type: 'seat' })
  perUse = await sellPlan(2, { pricing_type: 'usage', usage_feature_id: calls.id })
})

async function on(plan, days = 15) {
  const customer = await createCustomer()
  const { subscription: stripeId } = await customer.buy(plan)
  await customer.advance(days)
  const change = (to, more = {}) => customer.command('change-plan', { plan_id: to.id, ...more })
  const preview = (to) => customer.command('preview-change?lang=fr', { plan_id: to.id })
  return { ...customer, stripeId, change, preview }
}

test('an upgrade halfway through is previewed, and charged as previewed', async () => {
  const customer = await on(small)

  const { data } = (await customer.preview(large)).body
  // Half of 200.00 less half of 100.00.
  expect(data).toMatchObject({ amount_cents: 5000, currency: 'EUR' })
  expect(data.lines.map((line) => [line.description, line.amount_cents])).toEqual([
    ['Temps non utilisé sur Petite', -5000],
    ['Temps restant sur Grande', 10_000],
  ])
  expect(await customer.billed()).toEqual([10_000])

  expect(outcome(await customer.change(large, { proration_date: data.proration_date }))).toBe('202')
  expect(await customer.subscription()).toMatchObject({
    plan: { id: large.id },
    amount_cents: 20_000,
  })
  await customer.advance(15)
  expect(await customer.billed()).toEqual([10_000, 5000, 20_000])
})

test.each([
  ['the same interval', {}],
  ['a yearly plan', { interval_unit: 'year', interval_count: 1 }],
])('after a seat change, a move to %s is charged as previewed', async (_name, interval) => {
  const to = await sellPlan(50_000, interval)
  const customer = await on(perSeat, 10)
  await createTenantMember(customer.tenant)
  await settle()
  await customer.advance(5)

  const { amount_cents, proration_date } = (await customer.preview(to)).body.data
  await customer.change(to, { proration_date })

  expect(await customer.billed()).toEqual([3000, amount_cents])
  const { current_period_start: start } = await customer.subscription()
  expect(start === proration_date).toBe('interval_unit' in interval)
})

test('an upgrade credits what was paid after a promotion code, not the full price', async () => {
  const customer = await createCustomer()
  const { url } = (await customer.checkout(small)).body.data
  await simulate(`/checkout/${url.split('/').at(-1)}/pay`, { promotion_code: 'WELCOME20' })
  await customer.advance(15)

  await customer.command('change-plan', { plan_id: large.id })

  // Half of 200.00, less half of the 80.00 that was paid.
  expect(await customer.billed()).toEqual([8000, 6000])
  expect(await app.system.invoiceDifference.findMany()).toEqual([])
})

test('a downgrade costs nothing now, and its credit lowers the next payment', async () => {
  const customer = await on(large)

  expect((await customer.preview(small)).body.data.amount_cents).toBe(0)
  await customer.change(small)
  await customer.advance(15)

  expect(await customer.billed()).toEqual([20_000, -5000, 10_000])
  expect((await customer.read('/invoices'))[0].amount_due_cents).toBe(5000)
})

test('the proration date cannot be chosen to suit', async () => {
  const customer = await on(small)
  const { current_period_start, current_period_end } = await customer.subscription()

  for (const proration_date of [current_period_start, current_period_end]) {
    expect(wrongFields(await customer.change(large, { proration_date }))).toEqual([
      'proration_date',
    ])
  }
})

test.each([
  [cards.declined, 'Your card was declined, so your plan has not changed.'],
  [cards.poor, 'Your card has insufficient funds, so your plan has not changed.'],
])('an upgrade that %s does not pay leaves the old plan, and says why', async (card, message) => {
  const customer = await on(small)
  await customer.useCard(card)

  expect((await customer.change(large)).body).toMatchObject({ code: 'PAYMENT_DECLINED', message })

  expect(await customer.subscription()).toMatchObject({ status: 'active', plan: { id: small.id } })
  expect((await customer.read('/invoices')).map(({ status }) => status)).toEqual(['void', 'paid'])
  await customer.useCard(cards.good)
  expect(outcome(await customer.change(large))).toBe('202')
})

test('an upgrade that needs 3-D Secure waits for it on Stripe’s invoice page', async () => {
  const customer = await on(small)
  await customer.useCard(cards.needsConfirmation)

  const { status, body } = await customer.change(large)

  const [invoice] = await customer.read('/invoices')
  expect([status, body.data.payment_url, invoice.status]).toEqual([202, invoice.hosted_url, 'open'])
  expect((await customer.subscription()).plan.id).toBe(small.id)
})

test('a double click changes the plan, and charges for it, once', async () => {
  const { owner, billed } = await on(small)
  const click = () => owner.post('/tenant/{id}/subscription/change-plan', { plan_id: large.id })

  await Promise.all([click(), click()])
  await settle()

  expect((await billed()).reduce((sum, cents) => sum + cents)).toBe(15_000)
})

test('a double click on an upgrade that is declined says so both times', async () => {
  const { id, owner, useCard } = await on(small)
  await useCard(cards.declined)
  const click = () => owner.post('/tenant/{id}/subscription/change-plan', { plan_id: large.id })

  const answers = await Promise.all([click(), click(), click()])

  expect(new Set(answers.map(outcome))).toEqual(new Set(['409 PAYMENT_DECLINED']))
  // What the slower click meets when they overlap: its invoice is void already.
  const [invoice] = (await stripeApi('get', `/invoices?customer=${id}&status=void`)).body.data
  const late = await app.nest.get(PaymentGateway).invoices.settleUnpaid(invoice.id)
  expect(late.kind).toBe('declined')
})

test('changing between flat, seat and usage plans leaves one item with the right quantity', async () => {
  const customer = await on(small)
  await createTenantMember(customer.tenant)
  await createTenantMember(customer.tenant)

  for (const [plan, quantity] of [
    [perSeat, 3],
    [perUse, undefined],
    [perSeat, 3],
    [large, 1],
    [perUse, undefined],
    [small, 1],
  ]) {
    expect(outcome(await customer.change(plan))).toBe('202')
    const { items } = (await stripeApi('get', `/subscriptions/${customer.stripeId}`)).body
    expect(items.data.map((item) => item.quantity)).toEqual([quantity])
    expect(await customer.subscription()).toMatchObject({
      plan: { id: plan.id },
      quantity: quantity ?? 1,
    })
  }
})

test('a change during a trial is free and brings no new trial', async () => {
  const customer = await on(await sellPlan(900, { trial_days: 14 }), 4)
  const { trial_ends_at } = await customer.subscription()
  const longerTrial = await sellPlan(2900, { trial_days: 60 })

  expect((await customer.preview(longerTrial)).body.data.amount_cents).toBe(0)
  await customer.change(longerTrial)
  expect(await customer.subscription()).toMatchObject({ status: 'trialing', trial_ends_at })

  await customer.advance(10)
  expect((await customer.billed()).filter(Boolean)).toEqual([2900])
})

test('cancelling and buying again is no way into a paid plan with too few seats', async () => {
  const customer = await on(large)
  const seats = await app.system.feature.findUnique({ where: { code: 'team-members' } })
  const withSeats = (cents, value) =>
    sellPlan(cents, { entitlements: [{ feature_id: seats.id, type: 'quota', value }] })
  await createTenantMember(customer.tenant, 'member')
  await customer.command('cancel', { immediately: true })

  expect(outcome(await customer.checkout(await withSeats(500, 1)))).toBe('409 SEAT_LIMIT_REACHED')
  await customer.checkout(await withSeats(500, 2)).expect(200)
  await customer.checkout(await withSeats(0, 1)).expect(200)
})

test('what cannot be changed to is refused by the preview and by the change alike', async () => {
  const customer = await on(small)
  const seats = await app.system.feature.findUnique({ where: { code: 'team-members' } })
  const solo = await sellPlan(500, {
    entitlements: [{ feature_id: seats.id, type: 'quota', value: 1 }],
  })
  const inYen = await sellPlan(3000, { currency: 'JPY' })
  await createInvitation(customer.tenant)
  const both = async (plan) => [
    outcome(await customer.preview(plan)),
    outcome(await customer.change(plan)),
  ]

  expect(await both(solo)).toEqual(Array(2).fill('409 SEAT_LIMIT_REACHED'))
  expect(await both(inYen)).toEqual(Array(2).fill('409 PLAN_NOT_AVAILABLE_IN_CURRENCY'))
  expect(await both(small)).toEqual(Array(2).fill('409 ALREADY_ON_PLAN'))

  await customer.useCard(cards.declined)
  await customer.advance(15)
  expect(await both(large)).toEqual(Array(2).fill('409 PAYMENT_OUTSTANDING'))
  await customer.command('cancel', { immediately: true })
  expect(await both(large)).toEqual(Array(2).fill('409 NO_SUBSCRIPTION'))
})

test('our own calculation agrees with every invoice above', async () => {
  expect(await app.system.invoice.count()).toBeGreaterThan(20)
  expect(await app.system.invoiceDifference.findMany()).toEqual([])
})
