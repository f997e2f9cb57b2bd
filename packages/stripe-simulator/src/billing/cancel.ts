import type Stripe from 'stripe'
import { z } from 'zod'
import { emptyable, text } from '../api/params.ts'
import { draftInvoice } from '../invoices/draft.ts'
import { keepAsDraft, setAutoAdvance } from '../invoices/grace.ts'
import { invoiceTable } from '../invoices/invoice.ts'
import { periodOf, type Subscription } from '../resources/subscription.ts'
import type { Account } from './account.ts'
import { endOfUsage, prorations, usageCharges } from './charges.ts'
import { ledgerOf } from './ledger.ts'
import { dropPendingUpdate } from './pending-update.ts'

export const cancellationDetails = z
  .strictObject({ comment: emptyable(text()).optional() })
  .optional()

interface Ending {
  reason: Stripe.Subscription.CancellationDetails.Reason
  invoiceNow?: boolean
  prorate?: boolean
  discardsUsage?: boolean
}

export function noteComment(
  subscription: Subscription,
  details: z.output<typeof cancellationDetails>,
): void {
  if (details?.comment !== undefined) subscription.cancellation_details.comment = details.comment
}

export function scheduleCancellation(
  { now }: Account,
  subscription: Subscription,
  params: { cancel_at?: number | null; cancel_at_period_end?: boolean },
): void {
  let date = params.cancel_at
  if (params.cancel_at_period_end) date = periodOf(subscription).end
  // A date set through cancel_at, as the portal does, is not undone by cancel_at_period_end.
  else if (params.cancel_at_period_end === false && subscription.cancel_at_period_end) date = null
  if (date === undefined) return

  subscription.cancel_at = date
  subscription.cancel_at_period_end = params.cancel_at_period_end ?? false
  subscription.canceled_at = date === null ? null : now
  subscription.cancellation_details.reason = date === null ? null : 'cancellation_requested'
  if (date === null) subscription.cancellation_details.comment = null
}

export function endOnSchedule(account: Account, subscription: Subscription): void {
  const prorate = account.now < periodOf(subscription).end
  end(account, subscription, { reason: 'cancellation_requested', invoiceNow: true, prorate })
}

export function cancelNow(account: Account, subscription: Subscription, ending: Ending): void {
  subscription.canceled_at = account.now
  subscription.cancel_at = null
  subscription.cancel_at_period_end = false
  end(account, subscription, ending)
}

function end(account: Account, subscription: Subscription, ending: Ending): void {
  dropPendingUpdate(account, subscription)
  // Stripe stops collecting all of the customer's invoices, not only this subscription's.
  for (const invoice of account.store.under(invoiceTable, subscription.customer)) {
    setAutoAdvance(account, invoice, false)
  }
  const wasBilled = subscription.status === 'active' || subscription.status === 'past_due'
  if (ending.invoiceNow && wasBilled) billTheRest(account, subscription, ending)

  subscription.status = 'canceled'
  subscription.ended_at = account.now
  subscription.cancellation_details.reason = ending.reason
  account.outbox.emit('customer.subscription.deleted', subscription)
}

function billTheRest(account: Account, subscription: Subscription, ending: Ending): void {
  const { prorate, discardsUsage } = ending
  const ledger = ledgerOf(account.store, subscription)
  const items = subscription.items.data
  const period = periodOf(subscription)
  const charges = [
    ...ledger.prorations.splice(0),
    ...prorations(account, prorate ? items : [], account.now, 'Unused'),
    ...usageCharges(
      account,
      ledger,
      discardsUsage ? [] : items,
      Math.min(period.end, endOfUsage(account, items)),
    ),
  ]
  if (charges.length === 0) return
  const reason = account.now < period.end ? 'subscription_update' : 'subscription_cycle'
  const invoice = draftInvoice(account, subscription, charges, reason)
  keepAsDraft(account, subscription, invoice, charges)
}
