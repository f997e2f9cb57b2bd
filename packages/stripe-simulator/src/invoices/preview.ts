import type { z } from 'zod'
import { invalidRequest } from '../api/errors.ts'
import type { Account } from '../billing/account.ts'
import { type changeParams, planChange } from '../billing/change.ts'
import { type Change, ledgerOf } from '../billing/ledger.ts'
import { upcomingInvoice } from '../billing/renew.ts'
import { balanceIn } from '../billing/wallet.ts'
import { hasEnded, type Subscription } from '../resources/subscription.ts'
import { addUp, draftInvoice } from './draft.ts'
import { type Invoice, invoiceTable } from './invoice.ts'
import { balanceMovedBy } from './issue.ts'

/** The invoice that the update would make now or, if it makes none, the next renewal's. */
export function previewInvoice(
  account: Account,
  subscription: Subscription,
  params: z.output<typeof changeParams>,
): Invoice {
  if (hasEnded(subscription)) {
    throw invalidRequest('No upcoming invoices for this subscription.', {
      status: 404,
      code: 'invoice_upcoming_none',
    })
  }
  if (
    params.proration_date !== undefined &&
    (!params.items || params.proration_behavior === 'none')
  ) {
    throw invalidRequest('A proration date needs items to change, and prorations.', {
      param: 'subscription_details[proration_date]',
    })
  }
  const change = planChange(account, subscription, params)
  if (change.dueNow.length > 0 || params.proration_behavior === 'always_invoice') {
    return { ...changeInvoice(account, subscription, change), billing_reason: 'upcoming' }
  }
  const { items, prorations, usageSince } = change
  return upcomingInvoice(
    account,
    { ...subscription, items: { ...subscription.items, data: items } },
    { ...ledgerOf(account.store, subscription), prorations, usageSince },
  )
}

export function changeInvoice(
  account: Account,
  subscription: Subscription,
  change: Change,
): Invoice {
  const { pending_update, latest_invoice, currency } = subscription
  // The change voids the invoice of a pending update, which gives back the credit that it took.
  const held =
    pending_update && latest_invoice
      ? balanceMovedBy(account.store.get(invoiceTable, latest_invoice))
      : 0
  const balance = balanceIn(account, currency) - held
  // What stays pending is on no line, but still decides which discount a credit gives back.
  const charges = [...change.prorations, ...change.dueNow]
  const whole = draftInvoice(account, subscription, charges, 'subscription_update')
  const lines = whole.lines.data.filter(({ parent }) => {
    const id = parent?.subscription_item_details?.invoice_item
    return !change.prorations.some(({ invoiceItem }) => invoiceItem === id)
  })
  return addUp(account, whole, lines, balance)
}
