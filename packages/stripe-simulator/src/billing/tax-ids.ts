import type Stripe from 'stripe'
import { newId } from '../ids.ts'
import type { Account } from './account.ts'
import { walletOf } from './wallet.ts'

/** The list itself, to be changed in place. */
export function taxIdsOf(account: Account): Stripe.TaxId[] {
  const wallet = walletOf(account)
  if (!wallet.taxIds) {
    wallet.taxIds = []
    if (wallet.vatNumber) addTaxId(account, 'eu_vat', wallet.vatNumber)
  }
  return wallet.taxIds
}

export function addTaxId(account: Account, type: string, value: string): Stripe.TaxId {
  const customer = account.customer.id
  const taxId: Stripe.TaxId = {
    id: newId('txi'),
    object: 'tax_id',
    country: /^[A-Z]{2}/.exec(value)?.[0] ?? null,
    created: account.now,
    customer,
    customer_account: null,
    livemode: false,
    owner: { type: 'customer', customer, customer_account: null },
    type,
    value,
    verification: null,
  }
  taxIdsOf(account).push(taxId)
  return taxId
}

/** As Checkout and the portal do, which have one field for it. */
export function replaceVatNumber(account: Account, number: string | undefined): void {
  const all = taxIdsOf(account)
  if (all.some(({ value }) => value === number)) return
  all.length = 0
  if (number) addTaxId(account, 'eu_vat', number)
}
