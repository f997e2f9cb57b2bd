import { invalidRequest } from '../api/errors.ts'
import { type Account, openAccount } from '../billing/account.ts'
import { announce } from '../billing/announce.ts'
import { startSubscription } from '../billing/start.ts'
import { replaceVatNumber } from '../billing/tax-ids.ts'
import { type BankDebit, walletOf } from '../billing/wallet.ts'
import { acceptCard } from '../cards.ts'
import { DEFAULT_COUNTRY } from '../countries.ts'
import { type Invoice, invoiceTable, subscriptionIdOf, sumOf } from '../invoices/invoice.ts'
import { blankAddress, blankCustomer, customerTable } from '../resources/customer.ts'
import { priceTable } from '../resources/price.ts'
import type { Simulation } from '../simulation.ts'
import { asksForCountry, type Details, readDetails, type TypedDetails } from './details.ts'
import { orderTable } from './order.ts'
import { type Session, sessionTable } from './session.ts'

/** Paying a paid session changes nothing, so a double click makes one subscription. */
export function paySession(
  sim: Simulation,
  session: Session,
  typed: TypedDetails & { card: string; bank_debit?: BankDebit },
): void {
  if (session.status === 'complete') return
  if (session.status === 'expired') throw invalidRequest('This Checkout has expired.')
  const { store, outbox } = sim
  const { promotion, ...details } = readDetails(store, session, typed)
  const card = acceptCard(typed.card)
  if (typed.bank_debit && !session.payment_method_types.includes('sepa_debit')) {
    throw invalidRequest('This Checkout does not offer bank debits.', { param: 'bank_debit' })
  }

  session.customer ??= store.add(customerTable, blankCustomer()).id
  const account = openAccount(sim, session.customer)
  Object.assign(walletOf(account), { card, bankDebit: typed.bank_debit })
  saveDetails(account, session, details)

  const order = store.get(orderTable, session.id)
  const lines = order.lines.map((line) => ({
    ...line,
    price: store.get(priceTable, line.price.id),
  }))
  const subscription = startSubscription(
    account,
    { ...order, lines, automaticTax: session.automatic_tax.enabled },
    { coupon: promotion?.coupon, authenticated: true },
  )
  if (promotion) {
    promotion.code.times_redeemed += 1
    promotion.coupon.times_redeemed += 1
    session.discounts = [{ coupon: null, promotion_code: promotion.code.id }]
  }

  complete(session, store.get(invoiceTable, String(subscription.latest_invoice)))
  // Stored again, because it may only now have a customer to be listed under.
  outbox.emit('checkout.session.completed', store.add(sessionTable, session))
}

function saveDetails(account: Account, session: Session, { country, vatNumber }: Details): void {
  const { customer } = account
  if (vatNumber) replaceVatNumber(account, vatNumber)
  if (!asksForCountry(session)) return
  announce(account, customer, () => {
    const address = customer.address ?? { ...blankAddress, country: DEFAULT_COUNTRY }
    customer.address =
      country && country !== address.country ? { ...blankAddress, country } : address
  })
}

function complete(session: Session, invoice: Invoice): void {
  session.status = 'complete'
  session.payment_status = 'paid'
  session.subscription = subscriptionIdOf(invoice)
  session.invoice = invoice.id
  session.amount_total = invoice.total
  session.total_details = {
    amount_discount: sumOf(invoice.total_discount_amounts),
    amount_shipping: 0,
    amount_tax: sumOf(invoice.total_taxes),
  }
}
