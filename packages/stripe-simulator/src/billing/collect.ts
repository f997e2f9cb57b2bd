import { invalidRequest } from '../api/errors.ts'
import { type Invoice, invoiceTable, subscriptionIdOf } from '../invoices/invoice.ts'
import { attemptPayment, closeUnpaid, type PaymentOptions } from '../invoices/payment.ts'
import { hasEnded, type Subscription, subscriptionTable } from '../resources/subscription.ts'
import type { Account } from './account.ts'
import { announce } from './announce.ts'
import { cancelNow } from './cancel.ts'
import { applyPendingUpdate, dropPendingUpdate } from './pending-update.ts'
import { walletOf } from './wallet.ts'

/** Charges an open invoice, and lets its subscription follow. */
export function payInvoice(account: Account, invoice: Invoice, options: PaymentOptions): boolean {
  if (!attemptPayment(account, invoice, options)) return false
  const subscription = subscriptionOf(account, invoice)
  if (!subscription) return true
  if (holdsUpdate(subscription, invoice)) applyPendingUpdate(account, subscription)
  else recover(account, subscription)
  return true
}

/** One of the attempts that Stripe makes by itself. After the last, it gives up. */
export function collectInvoice(account: Account, invoice: Invoice): void {
  if (walletOf(account).bankDebit === 'bounces' && invoice.attempted) {
    // The subscription stays as it is, and nothing is tried again.
    closeUnpaid(account, invoice, 'void')
    return
  }
  if (payInvoice(account, invoice, { retry: true })) return
  const subscription = subscriptionOf(account, invoice)
  if (!invoice.next_payment_attempt) closeUnpaid(account, invoice, 'uncollectible')
  if (!subscription || hasEnded(subscription)) return
  if (!invoice.next_payment_attempt) cancelNow(account, subscription, { reason: 'payment_failed' })
  else if (invoice.attempt_count === 1) {
    announce(account, subscription, () => {
      subscription.status = 'past_due'
    })
  }
}

export function voidInvoice(account: Account, invoice: Invoice): void {
  if (invoice.status !== 'open' && invoice.status !== 'uncollectible') {
    throw invalidRequest(`An invoice that is ${String(invoice.status)} cannot be voided.`)
  }
  const subscription = subscriptionOf(account, invoice)
  if (subscription && holdsUpdate(subscription, invoice)) {
    dropPendingUpdate(account, subscription)
    return
  }
  closeUnpaid(account, invoice, 'void')
  if (!subscription) return
  if (subscription.status === 'incomplete') {
    announce(account, subscription, () => {
      subscription.status = 'incomplete_expired'
      subscription.ended_at = account.now
    })
  } else {
    recover(account, subscription)
  }
}

/** The status follows the newest invoice that still counts, whatever became of older ones. */
function recover(account: Account, subscription: Subscription): void {
  if (subscription.status !== 'past_due' && subscription.status !== 'incomplete') return
  const newest = account.store
    .under(invoiceTable, subscription.customer)
    .filter((invoice) => subscriptionIdOf(invoice) === subscription.id)
    .findLast((invoice) => invoice.status !== 'void' && !holdsUpdate(subscription, invoice))
  if (newest?.status === 'open') return
  announce(account, subscription, () => {
    subscription.status = 'active'
  })
}

function holdsUpdate(subscription: Subscription, invoice: Invoice): boolean {
  return subscription.pending_update !== null && subscription.latest_invoice === invoice.id
}

function subscriptionOf({ store }: Account, invoice: Invoice): Subscription | undefined {
  return store.rows(subscriptionTable).get(subscriptionIdOf(invoice) ?? '')
}
