import { z } from 'zod'
import { ApiError, invalidRequest } from '../api/errors.ts'
import { mergeMetadata, metadata } from '../api/metadata.ts'
import { boolean, emptyable, integer } from '../api/params.ts'
import { CardError, testCards } from '../cards.ts'
import { type Invoice, invoiceTable, subscriptionIdOf } from '../invoices/invoice.ts'
import { issueInvoice } from '../invoices/issue.ts'
import { attemptPayment } from '../invoices/payment.ts'
import { changeInvoice } from '../invoices/preview.ts'
import { hasEnded, type Subscription } from '../resources/subscription.ts'
import { DAY } from '../time.ts'
import type { Account } from './account.ts'
import { announce } from './announce.ts'
import { cancellationDetails, noteComment, scheduleCancellation } from './cancel.ts'
import { applyChange, changeParams, planChange } from './change.ts'
import { dropPendingUpdate, holdChange } from './pending-update.ts'
import { walletOf } from './wallet.ts'
import type { Change } from './ledger.ts'

const INVOICES_A_DAY = 20

export const updateParams = changeParams.extend({
  payment_behavior: z
    .enum(['allow_incomplete', 'error_if_incomplete', 'pending_if_incomplete'])
    .optional(),
  cancel_at: emptyable(integer(0)).optional(),
  cancel_at_period_end: boolean.optional(),
  cancellation_details: cancellationDetails,
  metadata,
})

type UpdateParams = z.output<typeof updateParams>

/** Every refusal comes before the first write. */
export function updateSubscription(
  account: Account,
  subscription: Subscription,
  params: UpdateParams,
): void {
  refuseConflicts(account, subscription, params)
  const metadata = mergeMetadata(params.metadata, subscription.metadata)
  if (params.payment_behavior === 'pending_if_incomplete') refusePendingUpdate(account, params)
  const change =
    (params.items ?? params.billing_cycle_anchor) && planChange(account, subscription, params)
  const invoice = change?.dueNow.length ? changeInvoice(account, subscription, change) : undefined
  if (invoice) requireBillable(account, invoice)
  if (invoice?.amount_due && params.payment_behavior === 'error_if_incomplete')
    requirePayment(account)

  if (change) dropPendingUpdate(account, subscription)
  announce(account, subscription, () => {
    if (change && invoice) billChange(account, subscription, change, invoice, params)
    else if (change) applyChange(account, subscription, change)
    subscription.metadata = metadata
    scheduleCancellation(account, subscription, params)
    noteComment(subscription, params.cancellation_details)
  })
}

function billChange(
  account: Account,
  subscription: Subscription,
  change: Change,
  invoice: Invoice,
  { payment_behavior }: UpdateParams,
): void {
  const mustBePaid = payment_behavior === 'pending_if_incomplete'
  issueInvoice(account, subscription, invoice)
  const paid = attemptPayment(account, invoice, { retry: !mustBePaid })
  if (!paid && mustBePaid) {
    holdChange(account, subscription, change)
    return
  }
  applyChange(account, subscription, change)
  subscription.status = paid ? 'active' : 'past_due'
}

function refuseConflicts({ now }: Account, subscription: Subscription, params: UpdateParams): void {
  const { items, cancel_at, cancel_at_period_end } = params
  const reschedules = cancel_at !== undefined || cancel_at_period_end !== undefined
  if ((hasEnded(subscription) || subscription.status === 'incomplete') && (items || reschedules)) {
    throw invalidRequest(
      `A subscription that is ${subscription.status} can only update its cancellation_details and metadata.`,
    )
  }
  if (cancel_at !== undefined && cancel_at_period_end !== undefined) {
    throw invalidRequest('Send cancel_at or cancel_at_period_end, not both.', {
      code: 'parameters_exclusive',
    })
  }
  if (typeof cancel_at === 'number' && cancel_at <= now) {
    throw invalidRequest('cancel_at must be in the future.', { param: 'cancel_at' })
  }
}

function refusePendingUpdate(account: Account, params: UpdateParams): void {
  const refusal = (what: string) =>
    invalidRequest(`A pending update does not support ${what}.`, { param: 'payment_behavior' })
  if (params.cancel_at !== undefined || params.cancellation_details) throw refusal('a cancellation')
  // Stripe does not list it among the supported parameters, so it may be refused.
  if (params.items?.some(({ deleted }) => deleted)) throw refusal('deleting an item')
  if (walletOf(account).bankDebit) throw refusal('a bank debit')
}

function requirePayment(account: Account): void {
  const outcome = testCards.get(walletOf(account).card ?? '') ?? 'notATestCard'
  if (outcome === 'pays') return
  if (outcome !== 'needsAuthentication') throw new CardError(outcome)
  throw new ApiError(402, {
    type: 'card_error',
    code: 'subscription_payment_intent_requires_action',
    message: 'The payment needs the customer to authenticate.',
  })
}

function requireBillable(account: Account, invoice: Invoice): void {
  const today = account.store
    .under(invoiceTable, invoice.customer)
    .filter((other) => subscriptionIdOf(other) === subscriptionIdOf(invoice))
    .filter(({ created }) => created > account.now - DAY)
  if (today.length >= INVOICES_A_DAY) {
    throw invalidRequest(`A subscription may make ${INVOICES_A_DAY} invoices a day.`)
  }
  if (invoice.amount_due > 0) requireCard(account)
}

export function requireCard(account: Account): void {
  if (walletOf(account).card) return
  throw invalidRequest('This customer has no attached payment source or default payment method.', {
    code: 'resource_missing',
  })
}
