import type Stripe from 'stripe'
import type { Account } from '../billing/account.ts'
import { taxOn } from '../billing/tax.ts'
import { balanceIn } from '../billing/wallet.ts'
import type { Subscription } from '../resources/subscription.ts'
import { blankInvoice, blankLine } from './blank.ts'
import { discountLines } from './discount-lines.ts'
import { type Invoice, type InvoiceLine, sumOf } from './invoice.ts'
import type { Charge } from '../billing/ledger.ts'

/** Less is not charged: it stays on the customer's balance until the next invoice. */
const MINIMUM_CHARGE: Partial<Record<string, number>> = { eur: 50, gbp: 30, jpy: 50, usd: 50 }

/** Works an invoice out, and stores nothing. */
export function draftInvoice(
  account: Account,
  subscription: Subscription,
  charges: Charge[],
  reason: Stripe.Invoice.BillingReason,
): Invoice {
  const blank = { ...blankInvoice(account, subscription, subscription), billing_reason: reason }
  return withCharges(account, subscription, blank, charges)
}

export function withCharges(
  account: Account,
  subscription: Subscription,
  invoice: Invoice,
  charges: Charge[],
): Invoice {
  const gross = charges.map((charge) => blankLine(invoice, charge))
  return addUp(account, invoice, discountLines(account, subscription, gross))
}

export function addUp(
  account: Account,
  invoice: Invoice,
  untaxed: InvoiceLine[],
  balance = balanceIn(account, invoice.currency),
): Invoice {
  const lines = untaxed.map((line) =>
    invoice.automatic_tax.enabled ? addTax(account, line) : line,
  )
  const discounts = lines.flatMap((line) => line.discount_amounts ?? [])
  const taxes = lines.flatMap((line) => line.taxes ?? [])
  const subtotal = sumOf(lines)
  const net = subtotal - sumOf(discounts)
  const total = net + sumOf(taxes)
  const owed = total + balance
  const due = owed < (MINIMUM_CHARGE[invoice.currency] ?? 0) ? 0 : owed
  const taxable = taxes.reduce((sum, tax) => sum + (tax.taxable_amount ?? 0), 0)

  return {
    ...invoice,
    lines: { ...invoice.lines, data: inStripesOrder(lines) },
    subtotal,
    subtotal_excluding_tax: subtotal,
    discounts: discounts[0] ? [discounts[0].discount] : [],
    total_discount_amounts: discounts[0] ? [{ ...discounts[0], amount: sumOf(discounts) }] : [],
    total_excluding_tax: net,
    total_taxes: taxes[0] ? [{ ...taxes[0], amount: sumOf(taxes), taxable_amount: taxable }] : [],
    total,
    starting_balance: balance,
    amount_due: due,
    amount_remaining: due,
  }
}

function addTax(account: Account, line: InvoiceLine): InvoiceLine {
  const net = line.amount - sumOf(line.discount_amounts)
  return { ...line, taxes: [taxOn(account, net)] }
}

/** Prorations come first, and of those the newest. */
function inStripesOrder(lines: InvoiceLine[]): InvoiceLine[] {
  const rank = (line: InvoiceLine) => (line.discountable ? 0 : line.period.start)
  return lines.toSorted((a, b) => rank(b) - rank(a))
}
