import { expect, test } from 'vitest'
import { toStripeAmount } from './currencies.ts'
import { toPrice, toSubscription } from './mappers.ts'

const item = {
  price: { id: 'price_1', currency: 'eur', unit_amount: 900 },
  current_period_start: 1000,
  current_period_end: 2000,
}
const subscription = {
  id: 'sub_1',
  status: 'active',
  currency: 'eur',
  metadata: {},
  items: { data: [item] },
}

test('a status that Stripe adds later does not crash the mirror', () => {
  expect(toSubscription({ ...subscription, status: 'hibernating' }).state.status).toBe('unknown')
})

test('a cancellation in the portal, which sets only a date, is one at the period’s end', () => {
  expect(
    toSubscription({ ...subscription, cancel_at: 2000, cancel_at_period_end: false }).state,
  ).toMatchObject({ cancelAtPeriodEnd: true, cancelAt: new Date(2_000_000) })
})

test.each([
  ['JPY', 3000, 3000],
  ['KWD', 1500, 1500],
  ['ISK', 500, 50_000],
])('%s %i is %i to Stripe, and the same again on the way back', (currency, ours, theirs) => {
  expect(toStripeAmount(ours, currency)).toBe(theirs)
  expect(toPrice({ currency: currency.toLowerCase(), unit_amount: theirs }).amountCents).toBe(ours)
})

test.each([
  ['a price of 0', [0], true],
  ['a tiered price, which has no unit amount', [null], false],
  ['a price of 0 and a paid extra', [0, 500], false],
])('whether a subscription to %s is free', (_name, amounts, isFree) => {
  const data = amounts.map((unit_amount) => ({ ...item, price: { ...item.price, unit_amount } }))
  expect(toSubscription({ ...subscription, items: { data } }).isFree).toBe(isFree)
})

const meter = {
  customer_mapping: { event_payload_key: 'stripe_customer_id' },
  value_settings: { event_payload_key: 'value' },
  event_time_window: null,
}

test.each([
  ['a meter like ours', meter, true],
  ['no meter', null, false],
  ['another key for the value', { ...meter, value_settings: { event_payload_key: 'n' } }, false],
  [
    'another key for the customer',
    { ...meter, customer_mapping: { event_payload_key: 'id' } },
    false,
  ],
  ['hourly totals', { ...meter, event_time_window: 'hour' }, false],
])(
  'whether a metered price with %s bills each use that we report',
  (_name, itsMeter, isPerUnit) => {
    const price = { ...item.price, recurring: { interval: 'month', usage_type: 'metered' } }
    expect(toPrice(price, itsMeter).isPerUnit).toBe(isPerUnit)
  },
)
