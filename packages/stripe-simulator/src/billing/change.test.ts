import { expect, test } from 'vitest'
import { amountsOf, seconds, subscribed } from '../../test/billing.ts'

const mustBePaid = {
  proration_behavior: 'always_invoice',
  payment_behavior: 'pending_if_incomplete',
}

test.each([
  ['create_prorations', [10_000, 25_000], [-5000, 10_000, 20_000]],
  ['always_invoice', [10_000, 5000, 20_000], [20_000]],
  ['none', [10_000, 20_000], [20_000]],
])(
  '100.00 changed to 200.00 halfway, with %s, bills %j',
  async (proration_behavior, billed, lines) => {
    const { advance, change, totals, latest } = await subscribed()
    await advance(15)
    await change({ unit_amount: 20_000 }, { proration_behavior })
    await advance(15)

    expect(await totals()).toEqual(billed)
    expect(amountsOf(await latest())).toEqual(lines)
  },
)

test.each([
  // 20 of 30 days are left: 666.67 and 1666.67, 2000 and 3333.33, 1000 and 1834.
  ['eur', 1000, 2500, [-667, 1667]],
  ['jpy', 3000, 5000, [-2000, 3333]],
  ['kwd', 1500, 2751, [-1000, 1834]],
])(
  'in %s, %i changed to %i is prorated in whole minor units',
  async (currency, from, to, lines) => {
    const { advance, change, latest } = await subscribed({ price: { currency, unit_amount: from } })
    await advance(10)
    await change({ currency, unit_amount: to })

    expect(await latest()).toMatchObject({ currency, amount_paid: lines[0] + lines[1] })
    expect(amountsOf(await latest())).toEqual(lines)
  },
)

test("a downgrade's credit is spent over the next invoices", async () => {
  const { advance, change, invoices } = await subscribed()
  await advance(15)
  // 50.00 back and 10.00 due leave 40.00, which pays for two months.
  await change({ unit_amount: 2000 })
  await advance(15 + 31 + 30)

  expect((await invoices()).map(({ total, amount_paid }) => [total, amount_paid])).toEqual([
    [10_000, 10_000],
    [-4000, 0],
    [2000, 0],
    [2000, 0],
    [2000, 2000],
  ])
})

test('less than the smallest charge waits for the next invoice', async () => {
  const { advance, change, latest } = await subscribed()
  await advance(15)
  await change({ unit_amount: 10_060 })
  expect(await latest()).toMatchObject({ status: 'paid', total: 30, amount_due: 0 })

  await advance(15)
  expect(await latest()).toMatchObject({ total: 10_060, amount_paid: 10_090 })
})

test.each([
  [
    'monthly to yearly',
    10_000,
    { unit_amount: 90_000, recurring: { interval: 'year' } },
    85_000,
    '2028-04-16',
  ],
  ['free to paid', 0, { unit_amount: 3000 }, 3000, '2027-05-16'],
])(
  'going from %s with a new anchor starts a new period, and bills it at once',
  async (_name, from, to, total, end) => {
    const { advance, change, latest } = await subscribed({ price: { unit_amount: from } })
    await advance(15)
    const { items } = await change(to, {
      billing_cycle_anchor: { type: 'now' },
      proration_behavior: 'always_invoice',
    })

    expect((await latest()).total).toBe(total)
    expect(items.data[0].current_period_end).toBe(seconds(end))
  },
)

test('without a new anchor, a change of interval counts from the old one', async () => {
  const { advance, change } = await subscribed()
  await advance(15)
  const { items } = await change({ unit_amount: 90_000, recurring: { interval: 'year' } }, {})

  expect(items.data[0].current_period_end).toBe(seconds('2028-04-01'))
})

test('changes of seats wait for the renewal, which lists the newest first', async () => {
  const { advance, setSeats, latest } = await subscribed({
    price: { unit_amount: 3000 },
    quantity: 2,
  })
  await advance(10)
  await setSeats(5)
  await advance(10)
  await setSeats(4)
  await advance(10)

  // A third of 5 seats and of 4, two thirds of 2 seats and of 5, and May's 4.
  expect(amountsOf(await latest())).toEqual([-5000, 4000, -4000, 10_000, 12_000])
})

test('an invoice embeds ten lines, and pages the rest', async () => {
  const { stripe, advance, setSeats, latest } = await subscribed()
  for (const seats of [2, 3, 4, 5, 6, 7]) await setSeats(seats)
  await advance(30)

  const { id, lines } = await latest()
  const all = await stripe.invoices.listLineItems(id, { limit: 4 }).autoPagingToArray({ limit: 99 })
  expect(lines).toMatchObject({ has_more: true, data: all.slice(0, 10).map(({ id }) => ({ id })) })
  expect(all).toHaveLength(13)
})

test("a price without its quantity goes back to 1, and without its item's id is added", async () => {
  const { stripe, id, change, createPrice } = await subscribed({ quantity: 3 })
  expect((await change({})).items.data).toMatchObject([{ quantity: 1 }])

  const items = [{ price: (await createPrice()).id }]
  expect((await stripe.subscriptions.update(id, { items })).items.data).toHaveLength(2)
})

test('a preview changes nothing, and its date holds its amount', async () => {
  const { stripe, id, advance, moveTo, totals } = await subscribed()
  await advance(15)
  const details = {
    items: await moveTo({ unit_amount: 20_000 }),
    proration_behavior: 'always_invoice',
    proration_date: seconds('2027-04-16'),
  }
  const preview = (subscription_details) =>
    stripe.invoices.createPreview({ subscription: id, subscription_details })

  expect(await preview(details)).toMatchObject({ amount_due: 5000, billing_reason: 'upcoming' })
  for (const wrong of [
    { proration_behavior: 'none' },
    { items: undefined },
    { proration_date: seconds('2027-05-02') },
  ]) {
    await expect(preview({ ...details, ...wrong })).rejects.toThrow(/proration date/)
  }
  await advance(3)
  await stripe.subscriptions.update(id, details)
  expect(await totals()).toEqual([10_000, 5000])
})

test('a declined upgrade is granted all the same, unless it must be paid first', async () => {
  const { change, useCard } = await subscribed()
  await useCard('4000000000000002')

  expect(await change({ unit_amount: 20_000 }, mustBePaid)).toMatchObject({
    status: 'active',
    items: { data: [{ price: { unit_amount: 10_000 } }] },
    pending_update: { subscription_items: [{ price: { unit_amount: 20_000 } }] },
  })
  expect(await change({ unit_amount: 20_000 })).toMatchObject({
    status: 'past_due',
    items: { data: [{ price: { unit_amount: 20_000 } }] },
  })
})

test('an unpaid upgrade expires within a day, and its invoice is voided', async () => {
  const { advance, change, useCard, current, latest } = await subscribed()
  await useCard('4000002760003184')
  await change({ unit_amount: 20_000 }, mustBePaid)
  await advance(1)

  expect(await current()).toMatchObject({ status: 'active', pending_update: null })
  expect((await latest()).status).toBe('void')
})

test('a subscription keeps its currency, and makes at most 20 invoices a day', async () => {
  const { change, advance, totals } = await subscribed()
  await expect(change({ currency: 'usd' })).rejects.toThrow('cannot change')

  for (let made = 1; made < 20; made++) await change({})
  await expect(change({})).rejects.toThrow('20 invoices a day')
  await advance(1)
  await change({})
  expect(await totals()).toHaveLength(21)
})
