import type Stripe from 'stripe'
import type { Account } from '../billing/account.ts'
import type { Table } from '../store.ts'

interface Usage {
  id: string
  customer: string
  meter: string
  timestamp: number
  value: number
  /** Until then the meter has not counted it. */
  countedAt?: number
}

export const meterTable: Table<Stripe.Billing.Meter> = {
  name: 'billing.meter',
  parent: (row) => row.event_name,
}

export const usageTable: Table<Usage> = { name: 'usage', parent: (row) => row.customer }

export function usageIn(
  { store, customer, now }: Account,
  meter: string,
  { start, end }: { start: number; end: number },
): number {
  const { formula } = store.get(meterTable, meter).default_aggregation
  const events = store
    .under(usageTable, customer.id)
    .filter((row) => row.meter === meter && row.timestamp >= start && row.timestamp < end)
    .filter(({ countedAt = now }) => countedAt <= now)
  if (formula === 'count') return events.length
  if (formula === 'last') return events.sort((a, b) => a.timestamp - b.timestamp).at(-1)?.value ?? 0
  return events.reduce((sum, { value }) => sum + value, 0)
}

export function hasUsageAt({ store, customer }: Account, meter: string, second: number): boolean {
  return store
    .under(usageTable, customer.id)
    .some((row) => row.meter === meter && row.timestamp === second)
}
