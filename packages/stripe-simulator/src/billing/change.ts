import { z } from 'zod'
import { invalidRequest } from '../api/errors.ts'
import { integer } from '../api/params.ts'
import { periodOf, type Subscription, type SubscriptionItem } from '../resources/subscription.ts'
import { addInterval, nextBoundary } from '../time.ts'
import type { Account } from './account.ts'
import { changeItems, itemChanges } from './change-items.ts'
import { endOfUsage, periodCharges, prorations, usageCharges } from './charges.ts'
import { type Change, type Ledger, ledgerOf } from './ledger.ts'
import { cycleOf } from './lines.ts'

export const changeParams = z.strictObject({
  items: itemChanges.optional(),
  proration_behavior: z.enum(['always_invoice', 'create_prorations', 'none']).optional(),
  proration_date: integer(0).optional(),
  billing_cycle_anchor: z.strictObject({ type: z.enum(['now', 'unchanged']) }).optional(),
})

export function planChange(
  account: Account,
  subscription: Subscription,
  params: z.output<typeof changeParams> & { payment_behavior?: string },
): Change {
  const { now } = account
  const ledger = ledgerOf(account.store, subscription)
  const date = prorationDate(subscription, params.proration_date ?? now)
  const before = subscription.items.data
  const items = changeItems(account, subscription, params.items ?? [])
  const anchor = subscription.billing_cycle_anchor
  const restarts = params.billing_cycle_anchor?.type === 'now'
  if (restarts && params.proration_date !== undefined) {
    throw invalidRequest('Send proration_date or a billing_cycle_anchor of now, not both.')
  }
  if (subscription.status === 'trialing') {
    if (restarts) throw invalidRequest('A trial cannot end after its billing_cycle_anchor.')
    return { items, anchor, dueNow: [], prorations: [], usageSince: {} }
  }

  const after = items.map((item) => {
    if (restarts) return startPeriod(item, now)
    const keepsCycle = before.some(({ price }) => cycleOf(price) === cycleOf(item.price))
    return keepsCycle ? item : joinPeriod(item, anchor, now)
  })
  const removed = before.filter((item) => !after.includes(item))
  const added = after.filter((item) => !before.includes(item))
  const { usage, usageSince } = closeUsage(account, ledger, removed, added)
  const prorated = [
    ...prorations(account, removed, date, 'Unused'),
    ...prorations(account, restarts ? [] : added, date, 'Remaining'),
  ]
  const charges = [
    ...(params.proration_behavior === 'none' ? [] : prorated),
    ...usage,
    ...periodCharges(account, restarts ? after : []),
  ]
  const change = { items: after, anchor: restarts ? now : anchor, usageSince }
  const all = [...ledger.prorations, ...charges]
  const billsNow = params.proration_behavior === 'always_invoice' || restarts || usage.length > 0
  if (!billsNow) return { ...change, dueNow: [], prorations: all }
  // The invoice of a pending update leaves out what was waiting before it. A preview does not.
  return params.payment_behavior === 'pending_if_incomplete'
    ? { ...change, dueNow: charges, prorations: ledger.prorations }
    : { ...change, dueNow: all, prorations: [] }
}

export function applyChange({ store }: Account, subscription: Subscription, change: Change): void {
  const { prorations, usageSince } = change
  Object.assign(ledgerOf(store, subscription), { prorations, usageSince })
  subscription.items.data = change.items
  subscription.billing_cycle_anchor = change.anchor
  if (subscription.cancel_at_period_end) subscription.cancel_at = periodOf(subscription).end
}

function prorationDate(subscription: Subscription, date: number): number {
  const { start, end } = periodOf(subscription)
  if (date >= start && date <= end) return date
  throw invalidRequest("The proration date must be within the subscription's current period.", {
    param: 'proration_date',
  })
}

/** In flexible billing mode another interval is counted from the same anchor. */
function joinPeriod(item: SubscriptionItem, anchor: number, now: number): SubscriptionItem {
  const { interval, interval_count } = item.price.recurring
  const end = nextBoundary(anchor, item.price.recurring, now)
  const start = Math.min(now, addInterval(end, interval, -interval_count))
  return { ...item, current_period_start: start, current_period_end: end }
}

function startPeriod(item: SubscriptionItem, now: number): SubscriptionItem {
  const end = nextBoundary(now, item.price.recurring, now)
  return { ...item, current_period_start: now, current_period_end: end }
}

function closeUsage(
  account: Account,
  ledger: Ledger,
  removed: SubscriptionItem[],
  added: SubscriptionItem[],
) {
  const metersOf = (items: SubscriptionItem[]) =>
    items.flatMap(({ price }) => price.recurring.meter ?? [])
  const goesOn = metersOf(added).some((meter) => metersOf(removed).includes(meter))
  const end = goesOn ? account.now : endOfUsage(account, removed)
  const usageSince = { ...ledger.usageSince }
  for (const meter of metersOf([...removed, ...added])) {
    usageSince[meter] = Math.max(usageSince[meter] ?? 0, end)
  }
  return { usage: usageCharges(account, ledger, removed, end), usageSince }
}
