import type { Account } from '../billing/account.ts'
import { announce } from '../billing/announce.ts'
import { ledgerOf } from '../billing/ledger.ts'
import { addToBalance } from '../billing/wallet.ts'
import type { Subscription } from '../resources/subscription.ts'
import { type Invoice, invoiceTable, present } from './invoice.ts'

/** For an invoice that is finalised as soon as it is made. */
export function issueInvoice(account: Account, subscription: Subscription, invoice: Invoice): void {
  storeDraft(account, invoice, subscription)
  finalise(account, invoice, subscription)
}

export function storeDraft(account: Account, invoice: Invoice, subscription?: Subscription): void {
  account.store.add(invoiceTable, invoice)
  if (subscription) subscription.latest_invoice = invoice.id
  account.outbox.emit('invoice.created', present(account, invoice))
}

/** From here on its lines and amounts never change. */
export function finalise(account: Account, invoice: Invoice, subscription?: Subscription): void {
  const { outbox, customer, now } = account
  const sequence = customer.next_invoice_sequence ?? 1
  customer.next_invoice_sequence = sequence + 1
  invoice.number = `${String(customer.invoice_prefix)}-${String(sequence).padStart(4, '0')}`
  invoice.status = 'open'
  invoice.automatically_finalizes_at = null
  invoice.effective_at = invoice.status_transitions.finalized_at = now
  invoice.ending_balance = invoice.starting_balance + balanceMovedBy(invoice)
  announce(account, customer, () => {
    addToBalance(account, invoice.currency, balanceMovedBy(invoice))
  })
  if (subscription) spendDiscount(account, subscription, invoice)
  outbox.emit('invoice.finalized', present(account, invoice))
}

/** Positive when the invoice uses credit up, and negative when it leaves some. */
export function balanceMovedBy({ total, amount_due }: Invoice): number {
  return total - amount_due
}

function spendDiscount(
  { store, now }: Account,
  subscription: Subscription,
  invoice: Invoice,
): void {
  const ledger = ledgerOf(store, subscription)
  if (!ledger.discount) return
  const { coupon, end } = ledger.discount
  if (coupon.duration === 'once' ? invoice.discounts.length > 0 : now >= (end ?? Infinity)) {
    ledger.discount.isSpent = true
    subscription.discounts = []
  }
}
