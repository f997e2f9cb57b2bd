import type Stripe from 'stripe'
import type { PriceChange } from '../../domain/subscriptions.ts'
import { intervalOf } from './mappers.ts'
import { toSeconds } from './values.ts'

/** What a preview and an update are both sent. */
export function changeParams(change: PriceChange, price: Stripe.Price) {
  const { subscription, prorationDate } = change
  const { itemId: id, isMetered, state } = subscription
  const item = { price: price.id, quantity: change.quantity ?? undefined }
  // Without its id Stripe would add a second item, and without its quantity go back to 1. A metered
  // item is replaced instead, which invoices its usage so far.
  const items =
    isMetered || change.quantity === null ? [{ id, deleted: true }, item] : [{ id, ...item }]
  // Left to itself, flexible billing mode would count the new interval from the old anchor.
  const restarts = state.status !== 'trialing' && intervalOf(price) !== subscription.interval
  return {
    items,
    proration_behavior: 'always_invoice',
    billing_cycle_anchor: { type: restarts ? 'now' : 'unchanged' },
    // Stripe refuses a date together with a new anchor.
    proration_date: prorationDate && !restarts ? toSeconds(prorationDate) : undefined,
  } satisfies Stripe.SubscriptionUpdateParams
}

/**
 * A plan that is paid in advance must not start on a declined card. A pending update sees to that,
 * and can wait for 3-D Secure. But it is not documented to delete an item, and if it expires, the
 * usage on its invoice is discarded. So a change that involves a meter is never left pending.
 */
export function paymentBehavior({ subscription, quantity }: PriceChange, price: Stripe.Price) {
  if (quantity === null) return 'allow_incomplete'
  if (!subscription.isMetered) return 'pending_if_incomplete'
  return price.unit_amount === 0 ? 'allow_incomplete' : 'error_if_incomplete'
}

/** A preview has the items that wait for the next invoice, which a pending update's leaves out. */
export function withoutItems(
  preview: Stripe.Invoice,
  lines: Stripe.InvoiceLineItem[],
  itemIds: string[],
): Stripe.Invoice {
  const data = lines.filter(({ parent }) => {
    const origin = parent?.invoice_item_details ?? parent?.subscription_item_details
    return !itemIds.includes(origin?.invoice_item ?? '')
  })
  const discounts = data.flatMap((line) => line.discount_amounts ?? [])
  const taxes = data.flatMap((line) => line.taxes ?? [])
  const addedTaxes = taxes.filter(({ tax_behavior }) => tax_behavior === 'exclusive')
  const total = sumOf(data) - sumOf(discounts) + sumOf(addedTaxes)
  return {
    ...preview,
    lines: { ...preview.lines, data, has_more: false },
    subtotal: sumOf(data),
    total_discount_amounts: discounts,
    total_taxes: taxes,
    total,
    amount_due: Math.max(0, total + preview.starting_balance),
  }
}

function sumOf(parts: { amount: number }[]): number {
  return parts.reduce((sum, { amount }) => sum + amount, 0)
}
