import { invoiceTable } from '../invoices/invoice.ts'
import { closeUnpaid } from '../invoices/payment.ts'
import { PAYMENT_WINDOW, periodOf, type Subscription } from '../resources/subscription.ts'
import type { Account } from './account.ts'
import { announce } from './announce.ts'
import { applyChange } from './change.ts'
import { type Change, ledgerOf } from './ledger.ts'

/** While an update is pending, its invoice is the subscription's latest: any other one drops it. */
export function holdChange(
  { store, now }: Account,
  subscription: Subscription,
  change: Change,
): void {
  ledgerOf(store, subscription).unpaidChange = change
  subscription.pending_update = {
    billing_cycle_anchor:
      change.anchor === subscription.billing_cycle_anchor ? null : change.anchor,
    expires_at: Math.min(now + PAYMENT_WINDOW, periodOf(subscription).end),
    subscription_items: change.items,
    cancel_at_period_end: null,
    discount: null,
    discounts: null,
    metadata: null,
    trial_end: null,
    trial_from_plan: null,
  }
}

export function applyPendingUpdate(account: Account, subscription: Subscription): void {
  announce(account, subscription, () => {
    const change = release(account, subscription)
    if (change) applyChange(account, subscription, change)
    subscription.status = 'active'
  })
  account.outbox.emit('customer.subscription.pending_update_applied', subscription)
}

export function dropPendingUpdate(account: Account, subscription: Subscription): void {
  if (!subscription.pending_update || !subscription.latest_invoice) return
  closeUnpaid(account, account.store.get(invoiceTable, subscription.latest_invoice), 'void')
  const ledger = ledgerOf(account.store, subscription)
  // The usage on the voided invoice is never billed.
  ledger.usageSince = ledger.unpaidChange?.usageSince ?? ledger.usageSince
  announce(account, subscription, () => release(account, subscription))
  account.outbox.emit('customer.subscription.pending_update_expired', subscription)
}

function release({ store }: Account, subscription: Subscription): Change | undefined {
  const ledger = ledgerOf(store, subscription)
  const change = ledger.unpaidChange
  ledger.unpaidChange = undefined
  subscription.pending_update = null
  return change
}
