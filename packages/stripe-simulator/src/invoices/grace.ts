import { invalidRequest } from '../api/errors.ts'
import type { Account } from '../billing/account.ts'
import { recount } from '../billing/charges.ts'
import { type Subscription, subscriptionTable } from '../resources/subscription.ts'
import type { Table } from '../store.ts'
import { addUp, withCharges } from './draft.ts'
import { type Invoice, subscriptionIdOf } from './invoice.ts'
import { finalise, storeDraft } from './issue.ts'
import type { Charge } from '../billing/ledger.ts'

/** A renewal or a final invoice is a draft for this long, in which late usage still reaches it. */
const GRACE = 60 * 60

const chargesTable: Table<{ id: string; charges: Charge[] }> = { name: 'draft_charges' }

export function keepAsDraft(
  account: Account,
  subscription: Subscription,
  invoice: Invoice,
  charges: Charge[],
): void {
  account.store.add(chargesTable, { id: invoice.id, charges })
  Object.assign(invoice, { auto_advance: true, automatically_finalizes_at: account.now + GRACE })
  storeDraft(account, invoice, subscription)
}

/** Finalises a draft. If it advances by itself, its payment is due at once. */
export function finaliseDraft(account: Account, invoice: Invoice): void {
  if (invoice.status !== 'draft') throw invalidRequest('Only a draft invoice can be finalised.')
  const { store, now } = account
  const subscription = store.rows(subscriptionTable).get(subscriptionIdOf(invoice) ?? '')
  if (subscription) {
    const charges = store.get(chargesTable, invoice.id).charges.map((row) => recount(account, row))
    store.rows(chargesTable).delete(invoice.id)
    // A discount lasts by the day on which the draft was made.
    const then = { ...account, now: invoice.created }
    Object.assign(invoice, withCharges(then, subscription, invoice, charges))
  } else {
    Object.assign(invoice, addUp(account, invoice, invoice.lines.data))
  }
  invoice.next_payment_attempt = invoice.auto_advance ? now : null
  finalise(account, invoice, subscription)
}

/** Turns on or off what Stripe does by itself: finalising a draft, and collecting the payment. */
export function setAutoAdvance({ now }: Account, invoice: Invoice, isOn: boolean): void {
  if (invoice.status !== 'draft' && invoice.status !== 'open') return
  const step = invoice.status === 'draft' ? 'automatically_finalizes_at' : 'next_payment_attempt'
  invoice.auto_advance = isOn
  invoice[step] = isOn ? (invoice[step] ?? now + GRACE) : null
}
