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
  const advance = await site.subscribe(owner, 'starter', 'JPY')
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

export async function usage(site) {
  const owner = await site.signUp('metered')
  const at = (path) => owner.tenant + path
  const record = (quantity) =>
    owner.post(at('/usage/events'), { code: 'api-calls', quantity, idempotency_key: `${quantity}` })
  const allReported = () =>
    eventually(async () => {
      expect((await site.rowsOf('usage_events')).filter((row) => !row.reported_at)).toEqual([])
    })
  const advance = await site.subscribe(owner, 'metered')
  await record(1000)
  await allReported()
  await site.settle()
  await simulate('/faults', { status: 503, count: 1000 })
  await record(200)
  site.watch(owner, at('/usage'), at('/entitlements'))

  return async () => {
    // A repeat of the first, by its idempotency key.
    await record(1000)
    await record(30)
    await allReported()
    await advance(32)
    await eventually(async () => {
      const [latest] = await owner.get(at('/invoices'))
      expect(latest).toMatchObject({ status: 'paid', amount_cents: 1230 * 2 })
    })
  }
}
