import { intervalUnit, invoiceStatus, subscriptionStatus } from '@repo/contracts'
import type Stripe from 'stripe'
import type { RemoteInvoice, RemoteInvoiceLine } from '../../domain/invoices.ts'
import type { RemotePrice } from '../../domain/prices.ts'
import type { RemoteSubscription } from '../../domain/subscriptions.ts'
import { fromStripeAmount } from './currencies.ts'
import { idOf, toDate, toOptionalDate } from './values.ts'

export function toPrice(price: Stripe.Price, meter: Stripe.Billing.Meter | null): RemotePrice {
  const { recurring } = price
  const unit = intervalUnit.safeParse(recurring?.interval).data
  return {
    id: price.id,
    isActive: price.active && meter?.status !== 'inactive',
    currency: price.currency.toUpperCase(),
    amountCents: fromStripeAmount(price.unit_amount ?? 0, price.currency),
    isPerUnit:
      price.unit_amount !== null && !price.transform_quantity && countsOurReports(price, meter),
    interval:
      recurring && unit ? { intervalUnit: unit, intervalCount: recurring.interval_count } : null,
    meterKey: meter?.event_name ?? null,
  }
}

/** A meter made by hand may read other keys than we send, or keep one report in each hour. */
function countsOurReports(
  { recurring }: Stripe.Price,
  meter: Stripe.Billing.Meter | null,
): boolean {
  if (!meter) return recurring?.usage_type !== 'metered'
  return (
    meter.customer_mapping.event_payload_key === 'stripe_customer_id' &&
    meter.value_settings.event_payload_key === 'value' &&
    !meter.event_time_window
  )
}

/** A plan is one item, which also carries the period. */
export function toSubscription(subscription: Stripe.Subscription): RemoteSubscription | null {
  const [item] = subscription.items.data
  if (!item) return null
  return {
    id: subscription.id,
    customerId: idOf(subscription.customer),
    itemId: item.id,
    priceId: item.price.id,
    interval: intervalOf(item.price),
    supersedes: subscription.metadata.supersedes ?? null,
    isMetered: item.price.recurring?.usage_type === 'metered',
    isFree: subscription.items.data.every(({ price }) => price.unit_amount === 0),
    state: {
      status: subscriptionStatus.catch('unknown').parse(subscription.status),
      currency: subscription.currency.toUpperCase(),
      unitAmountCents: fromStripeAmount(item.price.unit_amount ?? 0, subscription.currency),
      quantity: item.quantity ?? 1,
      startedAt: toDate(subscription.created),
      trialEndsAt: toOptionalDate(subscription.trial_end),
      currentPeriodStart: toDate(item.current_period_start),
      currentPeriodEnd: toDate(item.current_period_end),
      // The customer portal sets only the date.
      cancelAtPeriodEnd:
        subscription.cancel_at_period_end || subscription.cancel_at === item.current_period_end,
      cancelAt: toOptionalDate(subscription.cancel_at),
      endedAt: toOptionalDate(subscription.ended_at),
    },
  }
}

export function intervalOf({ recurring }: Stripe.Price): string {
  return `${String(recurring?.interval_count)} ${String(recurring?.interval)}`
}

export function toInvoice(invoice: Stripe.Invoice): Omit<RemoteInvoice, 'lines'> {
  const cents = (amount: number) => fromStripeAmount(amount, invoice.currency)
  const sum = (parts: { amount: number }[] | null) =>
    cents(parts?.reduce((total, { amount }) => total + amount, 0) ?? 0)
  return {
    id: invoice.id,
    figures: {
      stripeSubscriptionId: idOf(invoice.parent?.subscription_details?.subscription),
      number: invoice.number,
      isForChange: invoice.billing_reason === 'subscription_update',
      currency: invoice.currency.toUpperCase(),
      subtotalCents: cents(invoice.subtotal),
      discountCents: sum(invoice.total_discount_amounts),
      taxCents: sum(invoice.total_taxes),
      amountCents: cents(invoice.total),
      amountDueCents: cents(invoice.amount_due),
      issuedAt: toDate(
        invoice.effective_at ?? invoice.status_transitions.finalized_at ?? invoice.created,
      ),
      sellerName: invoice.account_name,
      billedTo: billedTo(invoice),
    },
    payment: {
      status: invoiceStatus.catch('unknown').parse(invoice.status),
      attemptCount: invoice.attempt_count,
      hostedUrl: invoice.hosted_invoice_url ?? null,
    },
  }
}

export function toInvoiceLine(line: Stripe.InvoiceLineItem): RemoteInvoiceLine {
  // A proration that waited for its invoice comes as an invoice item.
  const origin = line.parent?.subscription_item_details ?? line.parent?.invoice_item_details
  return {
    // An invoice item cannot have a metered price, so one for missed usage only names it.
    stripePriceId: line.metadata.usage_price ?? idOf(line.pricing?.price_details?.price),
    description: line.description ?? '',
    quantity: line.quantity ?? 1,
    amountCents: fromStripeAmount(line.amount, line.currency),
    isProration: origin?.proration ?? false,
    periodStart: toDate(line.period.start),
    periodEnd: toDate(line.period.end),
  }
}

function billedTo({
  customer_name,
  customer_address: at,
  customer_tax_ids,
  custom_fields,
}: Stripe.Invoice) {
  const town = [at?.postal_code, at?.city].filter(Boolean).join(' ')
  const taxIds = customer_tax_ids?.map(({ value }) => value) ?? []
  const fields = custom_fields?.map(({ name, value }) => `${name}: ${value}`) ?? []
  const lines = [
    customer_name,
    at?.line1,
    at?.line2,
    town,
    at?.state,
    at?.country,
    ...taxIds,
    ...fields,
  ]
  return lines.filter((line): line is string => Boolean(line))
}
