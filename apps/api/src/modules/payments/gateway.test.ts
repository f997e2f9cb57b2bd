import { randomUUID } from 'node:crypto'
import { setTimeout } from 'node:timers/promises'
import { startSimulator } from '@repo/stripe-simulator'
import { afterAll, expect, test } from 'vitest'
import { loadConfig } from '#platform/config'
import { testSettings } from '#testing'
import { StripeGateway } from './infrastructure/stripe/stripe-gateway.ts'

// Against the simulator, or against a Stripe sandbox when STRIPE_SANDBOX_KEY holds its key.
const key = process.env.STRIPE_SANDBOX_KEY
if (key && !key.includes('_test_')) throw new Error('STRIPE_SANDBOX_KEY must be a test key')
const simulator = key ? undefined : await startSimulator({ port: 0 })
afterAll(() => simulator?.stop())

const { customers, prices, subscriptions, invoices } = new StripeGateway(
  loadConfig({
    ...testSettings,
    ...(key ? { STRIPE_SECRET_KEY: key } : { STRIPE_API_URL: simulator.url }),
  }),
)

const tenantId = randomUUID()
const newCustomer = () =>
  customers.create(randomUUID(), { name: 'Contract test', email: 'contract@example.test' })
const newPrice = async (amountCents, meter = null, intervalUnit = 'month') => {
  const terms = { currency: 'EUR', amountCents, intervalUnit, intervalCount: 1, meter }
  return (
    await prices.create({
      planId: randomUUID(),
      planName: 'Contract test',
      replaces: null,
      ...terms,
    })
  ).id
}

async function onFreePlan() {
  const customerId = await newCustomer()
  const start = {
    tenantId,
    customerId,
    priceId: await newPrice(0),
    currency: 'EUR',
    quantity: 1,
    follows: null,
  }
  await subscriptions.startFree(start)
  await subscriptions.startFree(start)
  const current = async () => (await subscriptions.list(customerId))[0]
  return { customerId, current }
}

test('a price reads back as it was made, and an unknown one is null', async () => {
  expect(await prices.find(await newPrice(900))).toMatchObject({
    isActive: true,
    isPerUnit: true,
    currency: 'EUR',
    amountCents: 900,
    interval: { intervalUnit: 'month', intervalCount: 1 },
    meterKey: null,
  })
  expect(await prices.find('price_unknown')).toBeNull()
})

test('a Checkout is opened once for one request, only in the currency asked for, and can be closed twice', async () => {
  const page = 'https://example.test/back'
  const order = {
    tenantId,
    customerId: await newCustomer(),
    priceId: await newPrice(900),
    currency: 'EUR',
    quantity: 2,
  }
  const checkout = {
    ...order,
    replaces: null,
    trialDays: 14,
    withTax: false,
    locale: 'fr',
    successUrl: page,
    cancelUrl: page,
  }

  const first = await customers.openCheckout(checkout)

  expect(await customers.openCheckout(checkout)).toEqual(first)
  await customers.closeCheckout(first.id)
  await customers.closeCheckout(first.id)
  await expect(customers.openCheckout({ ...checkout, currency: 'USD' })).rejects.toMatchObject({
    cause: { type: 'StripeInvalidRequestError' },
  })
})

test('a free subscription starts once, with an invoice, and is cancelled, resumed and ended', async () => {
  const { customerId, current } = await onFreePlan()
  const { id } = await current()
  expect(await subscriptions.list(customerId)).toMatchObject([{ state: { status: 'active' } }])
  expect(await invoices.list(customerId)).toMatchObject([
    { figures: { stripeSubscriptionId: id, amountCents: 0 } },
  ])

  await subscriptions.cancelAtPeriodEnd(id, 'A reason')
  expect((await current()).state.cancelAtPeriodEnd).toBe(true)
  await subscriptions.resume(id)
  expect((await current()).state).toMatchObject({ cancelAtPeriodEnd: false, cancelAt: null })
  await subscriptions.cancelNow(id)
  await subscriptions.cancelNow(id)
  expect((await current()).state.status).toBe('canceled')
})

test('a change is previewed without being made', async () => {
  const { current } = await onFreePlan()
  const subscription = await current()
  const prorationDate = subscription.state.currentPeriodStart

  const preview = await subscriptions.previewChange({
    subscription,
    priceId: await newPrice(900),
    quantity: 2,
    prorationDate,
  })

  expect(preview.figures.amountDueCents).toBe(1800)
  expect(await current()).toEqual(subscription)
})

test('a subscription moves to a price per use, and a use that is reported twice is taken', async () => {
  const { customerId, current } = await onFreePlan()
  const meter = { key: `contract_${randomUUID().replaceAll('-', '')}`, aggregation: 'sum' }
  const priceId = await newPrice(2, meter)
  const use = {
    id: randomUUID(),
    customerId,
    meterKey: meter.key,
    quantity: 5,
    occurredAt: new Date(),
  }

  expect(
    await subscriptions.change({ subscription: await current(), priceId, quantity: null }),
  ).toEqual({ kind: 'changed' })
  await prices.reportUse(use)
  await prices.reportUse(use)

  expect(await current()).toMatchObject({ priceId, isMetered: true })
  expect((await prices.find(priceId)).meterKey).toBe(meter.key)
})

// Stripe's pages disagree about the next three, so a sandbox has the last word.

test('a change of interval starts a new period, as previewed', async () => {
  const { current } = await onFreePlan()
  await setTimeout(1100)
  const subscription = await current()
  const change = { subscription, priceId: await newPrice(0, null, 'year'), quantity: 1 }

  const preview = await subscriptions.previewChange(change)
  await subscriptions.change(change)

  const { currentPeriodStart: start, currentPeriodEnd: end } = (await current()).state
  expect(preview.figures.amountDueCents).toBe(0)
  expect(start > subscription.state.currentPeriodStart).toBe(true)
  expect(end.getUTCFullYear()).toBe(start.getUTCFullYear() + 1)
})

async function onUsagePlan() {
  const { customerId, current } = await onFreePlan()
  const meter = { key: `contract_${randomUUID().replaceAll('-', '')}`, aggregation: 'sum' }
  const priceId = await newPrice(2, meter)
  await subscriptions.change({ subscription: await current(), priceId, quantity: null })
  return { customerId, current, priceId }
}

test('a metered item is replaced by a fixed one, and is not left beside it', async () => {
  const { current } = await onUsagePlan()
  const priceId = await newPrice(0)

  await subscriptions.change({ subscription: await current(), priceId, quantity: 1 })

  expect(await current()).toMatchObject({ priceId, isMetered: false, isFree: true })
})

test('usage that a cancellation left out is invoiced once, however often it is asked for', async () => {
  const { customerId, current, priceId } = await onUsagePlan()
  const { id, state } = await current()
  await subscriptions.cancelNow(id)
  const period = { start: state.currentPeriodStart, end: state.currentPeriodEnd }
  const missed = { customerId, priceId, period, units: 500, billedUnits: 0 }

  await invoices.billMissedUsage(missed)
  await invoices.billMissedUsage(missed)

  const amounts = (await invoices.list(customerId)).map(({ figures }) => figures.amountCents)
  expect(amounts.filter(Boolean)).toEqual([1000])
})

// It needs the simulator's controls.
test.skipIf(key)('a subscription that expired unpaid counts as cancelled', async () => {
  const customerId = await newCustomer()
  const control = (name, body) =>
    fetch(`${simulator.url}/_sim/customers/${customerId}/${name}`, {
      method: 'POST',
      body: JSON.stringify(body),
    })
  await control('card', { card: '4000000000000002' })
  const priceId = await newPrice(900)
  await subscriptions.startFree({
    tenantId,
    customerId,
    priceId,
    currency: 'EUR',
    quantity: 1,
    follows: null,
  })
  await control('advance', { days: 1 })
  const [{ id, state }] = await subscriptions.list(customerId)

  expect(state.status).toBe('incomplete_expired')
  await expect(subscriptions.cancelNow(id)).resolves.toBeUndefined()
})
