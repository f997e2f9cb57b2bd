import { draftInvoice } from '../invoices/draft.ts'
import { keepAsDraft } from '../invoices/grace.ts'
import type { Invoice } from '../invoices/invoice.ts'
import { periodOf, type Subscription, type SubscriptionItem } from '../resources/subscription.ts'
import { nextBoundary } from '../time.ts'
import type { Account } from './account.ts'
import { announce } from './announce.ts'
import { periodCharges, usageCharges } from './charges.ts'
import { type Charge, ledgerOf } from './ledger.ts'

export function renew(account: Account, subscription: Subscription): void {
  const charges = renewalCharges(account, subscription)
  const invoice = renewalInvoice(account, subscription, charges)
  announce(account, subscription, () => {
    ledgerOf(account.store, subscription).prorations = []
    subscription.items.data = nextPeriod(subscription)
    if (subscription.status === 'trialing') subscription.status = 'active'
    keepAsDraft(account, subscription, invoice, charges)
  })
}

export function upcomingInvoice(
  account: Account,
  subscription: Subscription,
  ledger = ledgerOf(account.store, subscription),
): Invoice {
  const then = { ...account, now: periodOf(subscription).end }
  const charges = renewalCharges(then, subscription, ledger)
  return { ...renewalInvoice(then, subscription, charges), billing_reason: 'upcoming' }
}

function renewalInvoice(account: Account, subscription: Subscription, charges: Charge[]): Invoice {
  const { start, end } = periodOf(subscription)
  const invoice = draftInvoice(account, subscription, charges, 'subscription_cycle')
  return { ...invoice, period_start: start, period_end: end }
}

function renewalCharges(
  account: Account,
  subscription: Subscription,
  ledger = ledgerOf(account.store, subscription),
): Charge[] {
  const used = subscription.status === 'trialing' ? [] : subscription.items.data
  return [
    ...ledger.prorations,
    ...usageCharges(account, ledger, used, periodOf(subscription).end),
    ...periodCharges(account, nextPeriod(subscription)),
  ]
}

function nextPeriod({ items, billing_cycle_anchor }: Subscription): SubscriptionItem[] {
  return items.data.map((item) => ({
    ...item,
    current_period_start: item.current_period_end,
    current_period_end: nextBoundary(
      billing_cycle_anchor,
      item.price.recurring,
      item.current_period_end,
    ),
  }))
}
