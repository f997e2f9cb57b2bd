import type Stripe from 'stripe'
import { invalidRequest } from '../api/errors.ts'
import { dashboardOf } from '../resources/dashboard.ts'
import { hasEnded, subscriptionTable } from '../resources/subscription.ts'
import type { Account } from './account.ts'
import { share } from './charges.ts'
import { taxIdsOf } from './tax-ids.ts'

/** One made-up rate for every country, added on top of the price. */
const TAX_PERCENT = 20

export function taxOn(account: Account, amount: number): Stripe.Invoice.TotalTax {
  const reason = taxability(account)
  const taxable = reason === 'standard_rated' ? amount : 0
  return {
    amount: share(taxable, TAX_PERCENT, 100),
    tax_behavior: 'exclusive',
    tax_rate_details: { tax_rate: 'txr_simulated' },
    taxability_reason: reason,
    taxable_amount: taxable,
    type: 'tax_rate_details',
  }
}

function taxability(account: Account) {
  if (!dashboardOf(account.store).tax_registered) return 'not_collecting'
  return taxIdsOf(account).length > 0 ? 'reverse_charge' : 'standard_rated'
}

/** The address of a customer who is taxed must locate them. Most countries' names are enough. */
export function requireTaxLocation(
  { store, customer }: Account,
  address: Partial<Stripe.Address> | null,
): void {
  const isTaxed = store
    .under(subscriptionTable, customer.id)
    .some((row) => row.automatic_tax.enabled && !hasEnded(row))
  if (!isTaxed || locates(address ?? {})) return
  throw invalidRequest("The customer's location cannot be worked out from this address.", {
    code: 'customer_tax_location_invalid',
  })
}

function locates({ country, postal_code, state }: Partial<Stripe.Address>): boolean {
  if (country === 'US') return Boolean(postal_code)
  return Boolean(country === 'CA' || country === 'IN' ? (postal_code ?? state) : country)
}

/** Checks the shape only: a country's two letters, then the number. */
export function readVatNumber(typed = ''): string | undefined {
  const number = typed.replace(/[\s.-]/g, '').toUpperCase()
  if (number === '') return undefined
  if (/^[A-Z]{2}(?=.*\d)[A-Z\d]{2,13}$/.test(number)) return number
  throw invalidRequest('A VAT number looks like DE123456789.', { param: 'vat_number' })
}
