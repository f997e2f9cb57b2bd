import type { Account } from '../billing/account.ts'
import { announce } from '../billing/announce.ts'
import { addToBalance, walletOf } from '../billing/wallet.ts'
import { declineCodes, testCards } from '../cards.ts'
import { DAY } from '../time.ts'
import { intentOf, paymentOf, paymentTable } from './intent.ts'
import { type Invoice, present } from './invoice.ts'
import { balanceMovedBy } from './issue.ts'

/** Counted from the first failure. */
const RETRY_DAYS = [3, 5, 7]
const DEBIT_DAYS = 4

export interface PaymentOptions {
  /** Another card than the customer's own. */
  card?: string
  /** The customer is present, and has passed 3-D Secure. */
  authenticated?: boolean
  /** An automatic attempt: if it fails, the next one is scheduled. */
  retry?: boolean
}

/** Moves the invoice alone; its subscription is for the caller to move. */
export function attemptPayment(
  account: Account,
  invoice: Invoice,
  options: PaymentOptions,
): boolean {
  const { outbox, now } = account
  invoice.attempted = true
  if (invoice.amount_due > 0) {
    // Stripe counts the first attempt and the automatic retries, and no others.
    if (options.retry || invoice.attempt_count === 0) invoice.attempt_count += 1
    const status = charge(account, invoice, options)
    if (status === 'processing') return startDebit(account, invoice)
    if (status !== 'succeeded') {
      if (options.retry) scheduleRetry(account, invoice)
      outbox.emit('invoice.payment_failed', present(account, invoice))
      if (status === 'requires_action') {
        outbox.emit('invoice.payment_action_required', present(account, invoice))
      }
      return false
    }
  }
  close(invoice, 'paid')
  invoice.status_transitions.paid_at = now
  invoice.amount_paid = invoice.amount_due
  invoice.amount_remaining = 0
  outbox.emit('invoice.paid', present(account, invoice))
  return true
}

export function closeUnpaid(
  account: Account,
  invoice: Invoice,
  status: 'uncollectible' | 'void',
): void {
  const { store, outbox, customer, now } = account
  close(invoice, status)
  if (status === 'uncollectible') {
    invoice.status_transitions.marked_uncollectible_at = now
    outbox.emit('invoice.marked_uncollectible', present(account, invoice))
    return
  }
  invoice.status_transitions.voided_at = now
  announce(account, customer, () => {
    addToBalance(account, invoice.currency, -balanceMovedBy(invoice))
  })
  for (const payment of store.under(paymentTable, invoice.id)) {
    payment.status = 'canceled'
    payment.status_transitions.canceled_at = now
    Object.assign(intentOf(store, payment), {
      status: 'canceled',
      canceled_at: now,
      cancellation_reason: 'void_invoice',
      last_payment_error: null,
      next_action: null,
    })
  }
  outbox.emit('invoice.voided', present(account, invoice))
}

function charge(account: Account, invoice: Invoice, options: PaymentOptions): string {
  const payment = paymentOf(account, invoice)
  const intent = intentOf(account.store, payment)
  const outcome = testCards.get(options.card ?? savedCard(account, invoice) ?? '')
  intent.last_payment_error = intent.next_action = null

  if (walletOf(account).bankDebit && !options.card && intent.status !== 'processing') {
    intent.status = 'processing'
  } else if (outcome === 'needsAuthentication' && !options.authenticated) {
    intent.status = 'requires_action'
    intent.next_action = { type: 'use_stripe_sdk' }
  } else if (outcome === 'pays' || outcome === 'needsAuthentication') {
    intent.status = 'succeeded'
    intent.amount_received = payment.amount_paid = intent.amount
    payment.status = 'paid'
    payment.status_transitions.paid_at = account.now
  } else {
    intent.status = 'requires_payment_method'
    if (outcome) {
      const message = 'Your card was declined.'
      intent.last_payment_error = { type: 'card_error', message, ...declineCodes[outcome] }
    }
  }
  return intent.status
}

/** Checkout saves the card on the subscription, where an invoice made by itself does not look. */
function savedCard(account: Account, { parent, default_payment_method }: Invoice) {
  const { default_payment_method: customers } = account.customer.invoice_settings
  return (parent ?? default_payment_method ?? customers) ? walletOf(account).card : undefined
}

/** A subscription takes a debit for a payment from the moment it is asked for. */
function startDebit({ now }: Account, invoice: Invoice): true {
  invoice.next_payment_attempt = now + DEBIT_DAYS * DAY
  return true
}

function scheduleRetry({ now }: Account, invoice: Invoice): void {
  const days = RETRY_DAYS[invoice.attempt_count - 1]
  invoice.next_payment_attempt =
    days === undefined ? null : Math.max(now + 1, invoice.created + days * DAY)
}

function close(invoice: Invoice, status: 'paid' | 'uncollectible' | 'void'): void {
  Object.assign(invoice, { status, auto_advance: false, next_payment_attempt: null })
}
