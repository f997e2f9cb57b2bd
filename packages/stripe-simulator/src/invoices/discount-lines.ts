import type { Account } from '../billing/account.ts'
import { share } from '../billing/charges.ts'
import { discounter } from '../billing/discount.ts'
import { ledgerOf } from '../billing/ledger.ts'
import type { Subscription } from '../resources/subscription.ts'
import { type InvoiceLine, invoiceTable, sumOf } from './invoice.ts'

/** Takes the lines oldest first. A proration gets a percentage off, but never a fixed sum. */
export function discountLines(
  account: Account,
  subscription: Subscription,
  lines: InvoiceLine[],
): InvoiceLine[] {
  const { discount } = ledgerOf(account.store, subscription)
  if (!discount) return lines
  const coupon =
    discount.isSpent || account.now >= (discount.end ?? Infinity) ? undefined : discount.coupon
  const discountOn = discounter(coupon)
  const isItemized = subscription.billing_mode.flexible?.proration_discounts === 'itemized'
  const earlier = billedLines(account).filter(({ invoice }) => invoice !== lines[0]?.invoice)

  return lines.map((line) => {
    let off = 0
    if (line.amount < 0) off = discountToUndo(line, earlier)
    else if (line.discountable || coupon?.percent_off) off = discountOn(line.amount)
    const discounted =
      off !== 0 && (line.discountable || isItemized)
        ? { ...line, discount_amounts: [{ amount: off, discount: discount.id }] }
        : { ...line, amount: line.amount - off }
    earlier.push(discounted)
    return discounted
  })
}

/** A credit gives back a part of what was paid, which may be less than the price. */
function discountToUndo(credit: InvoiceLine, earlier: InvoiceLine[]): number {
  const itemOf = ({ parent }: InvoiceLine) => parent?.subscription_item_details?.subscription_item
  const debit = earlier.findLast((line) => line.subtotal > 0 && itemOf(line) === itemOf(credit))
  if (!debit) return 0
  const paid = debit.amount - sumOf(debit.discount_amounts)
  return share(credit.amount, debit.subtotal - paid, debit.subtotal)
}

function billedLines({ store, customer }: Account): InvoiceLine[] {
  return store
    .under(invoiceTable, customer.id)
    .filter(({ status }) => status !== 'void')
    .flatMap(({ lines }) => lines.data.toSorted((a, b) => a.period.start - b.period.start))
}
