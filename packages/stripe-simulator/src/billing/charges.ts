import { productTable } from '../resources/products.ts'
import { isMetered, type SubscriptionItem } from '../resources/subscription.ts'
import { hasUsageAt, usageIn } from '../usage/usage.ts'
import type { Account } from './account.ts'
import type { Charge, Ledger } from './ledger.ts'

/** Rounds half away from zero, so a credit undoes its debit. The product may pass 2^53. */
export function share(amount: number, part: number, whole: number): number {
  const size = (2n * BigInt(Math.abs(amount)) * BigInt(part) + BigInt(whole)) / (2n * BigInt(whole))
  return Number(amount < 0 ? -size : size)
}

export function periodCharges(account: Account, items: SubscriptionItem[]): Charge[] {
  return items.filter(isLicensed).map((item) => chargeFor(account, item))
}

export function trialCharges(account: Account, items: SubscriptionItem[]): Charge[] {
  return periodCharges(account, items).map((charge) => ({
    ...charge,
    amount: 0,
    description: `Free trial for ${charge.description}`,
  }))
}

/** The rest of each item's period, from `start`, as a credit or as a debit. */
export function prorations(
  account: Account,
  items: SubscriptionItem[],
  start: number,
  time: 'Unused' | 'Remaining',
): Charge[] {
  return periodCharges(account, items).map(({ amount, period, description, ...charge }) => ({
    ...charge,
    amount: share(
      time === 'Unused' ? -amount : amount,
      period.end - start,
      period.end - period.start,
    ),
    period: { start, end: period.end },
    proration: true,
    description: `${time} time on ${description}`,
  }))
}

export function usageCharges(
  account: Account,
  { usageSince }: Ledger,
  items: SubscriptionItem[],
  end: number,
): Charge[] {
  return items.flatMap((item) => {
    const { meter } = item.price.recurring
    if (!meter) return []
    const start = Math.max(item.current_period_start, usageSince[meter] ?? 0)
    const period = { start, end: Math.max(start, end) }
    const quantity = usageIn(account, meter, period)
    return { ...chargeFor(account, { ...item, quantity }), period, meter }
  })
}

/** A draft takes in the usage that reaches its meter before it is finalised. */
export function recount(account: Account, charge: Charge): Charge {
  if (!charge.meter) return charge
  const quantity = usageIn(account, charge.meter, charge.period)
  const description = charge.description.replace(/^\d+/, String(quantity))
  return { ...charge, quantity, amount: charge.unitAmount * quantity, description }
}

/**
 * Where usage "so far" ends. Periods leave out their last second, which on a frozen clock holds
 * everything since the last advance, so the present second is taken in when it has usage.
 */
export function endOfUsage(account: Account, items: SubscriptionItem[]): number {
  const { now } = account
  const usedNow = items.some(
    ({ price: { recurring } }) => recurring.meter && hasUsageAt(account, recurring.meter, now),
  )
  return usedNow ? now + 1 : now
}

function isLicensed({ price }: SubscriptionItem): boolean {
  return !isMetered(price)
}

function chargeFor({ store }: Account, item: SubscriptionItem): Charge {
  const { price, quantity = 0 } = item
  return {
    item: item.id,
    price: price.id,
    product: price.product,
    unitAmount: price.unit_amount,
    quantity,
    amount: price.unit_amount * quantity,
    period: { start: item.current_period_start, end: item.current_period_end },
    proration: false,
    description: `${quantity} × ${store.get(productTable, price.product).name}`,
  }
}
