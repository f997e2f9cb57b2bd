import { expect } from 'vitest'
import { eventually, simulate } from '../support/http.ts'

export async function subscription(site) {
  const owner = await site.signUp('subscriber')
  const at = (path) => owner.tenant + path
  const paid = (count) =>
    eventually(async () => {
      const invoices = await owner.get(at('/invoices'))
      expect(invoices).toMatchObject(Array(count).fill({ status: 'paid', amount_cents: 1500 }))
      return invoices
    })
  const { advance } = await site.subscribe(owner, 'starter', 'JPY')
  await advance(32)
  const invoices = (await paid(2)).map(({ id }) => at(`/invoices/${id}`))
  await site.settle()
  const before = await owner.get(at('/subscription'))
  site.watch(owner, ...['/subscription', '/billing', '/entitlements', '/invoices'].map(at))
  site.watch(owner, ...invoices)

  return async () => {
    await advance(32)
    await paid(3)
    expect(await owner.get(at('/subscription'))).toMatchObject({
      id: before.id,
      status: 'active',
      current_period_start: before.current_period_end,
    })
  }
}

export async function failedPayment(site) {
  const owner = await site.signUp('overdue')
  const path = `${owner.tenant}/subscription`
  const { advance, useCard } = await site.subscribe(owner, 'starter')
  await useCard('4000000000000002')
  await advance(32)
  await site.settle()
  expect(await owner.get(path)).toMatchObject({ status: 'past_due' })
  const notices = () => site.inbox.to(owner.email).filter(({ subject }) => /payment/i.test(subject))
  await eventually(() => expect(notices()).toHaveLength(1))
  site.watch(owner, path, `${owner.tenant}/invoices`)

  return async () => {
    await useCard('4242424242424242')
    await advance(8)
    await site.settle()
    expect(await owner.get(path)).toMatchObject({ status: 'active' })
    expect(notices()).toHaveLength(1)
  }
}

const CENTS_A_CALL = 2

export async function usage(site) {
  const owner = await site.signUp('metered')
  const at = (path) => owner.tenant + path
  const record = (quantity) =>
    owner.post(at('/usage/events'), { code: 'api-calls', quantity, idempotency_key: `${quantity}` })
  const untilAll = (column) =>
    eventually(async () => {
      expect(await site.query(`SELECT * FROM usage_events WHERE ${column} IS NULL`)).toEqual([])
    })
  async function renew() {
    await untilAll('reported_at')
    await advance(32)
    await site.settle()
  }
  /** On every invoice that is for something, the newest first. */
  async function callsInvoiced() {
    const invoices = (await owner.get(at('/invoices'))).filter((each) => each.amount_cents !== 0)
    expect(invoices.filter(({ status }) => status !== 'paid')).toEqual([])
    return invoices.map(({ amount_cents }) => amount_cents / CENTS_A_CALL)
  }

  const untilInvoiced = (calls) =>
    eventually(async () => expect(await callsInvoiced()).toEqual(calls))

  // The release invoices the first, reports the second, and leaves the third in its queue.
  const { advance } = await site.subscribe(owner, 'metered')
  await record(700)
  await renew()
  await untilInvoiced([700])
  await record(1000)
  await untilAll('reported_at')
  await site.settle()
  await simulate('/faults', { status: 503, count: 1000 })
  await record(200)
  site.watch(owner, at('/usage'), at('/entitlements'))

  return async () => {
    // A repeat, by its idempotency key.
    await record(1000)
    await record(30)
    await renew()
    await untilInvoiced([1230, 700])

    await record(400)
    await renew()
    await untilAll('settled_at')
    await site.settle()
    expect(await callsInvoiced()).toEqual([400, 1230, 700])
  }
}
