import type Stripe from 'stripe'
import { PAYING_CARD } from '../cards.ts'
import { subscriptionTable } from '../resources/subscription.ts'
import type { Table } from '../store.ts'
import type { Account } from './account.ts'

/** What becomes of a debit, days after it was asked for. */
export type BankDebit = 'bounces' | 'clears'

/** What Stripe knows of a customer and keeps off the customer object. */
interface Wallet {
  id: string
  card?: string
  /** Pays in place of the card. */
  bankDebit?: BankDebit
  taxIds?: Stripe.TaxId[]
  /** Only in a state file from before tax IDs. */
  vatNumber?: string
  /** The balances in currencies other than the customer's present one. */
  balances: Record<string, number>
}

const walletTable: Table<Wallet> = { name: 'wallet' }

export function walletOf({ store, customer: { id } }: Account): Wallet {
  const wallet = store.rows(walletTable).get(id)
  if (wallet) return wallet
  // A state file may be older than wallets, and only one card could pay then.
  const hasPaid = store.under(subscriptionTable, id).some((row) => row.default_payment_method)
  return store.add(walletTable, { id, card: hasPaid ? PAYING_CARD : undefined, balances: {} })
}

export function balanceIn(account: Account, currency: string): number {
  const { customer } = account
  if ((customer.currency ?? currency) === currency) return customer.balance
  return walletOf(account).balances[currency] ?? 0
}

export function addToBalance(account: Account, currency: string, amount: number): void {
  const balance = balanceIn(account, currency) + amount
  if (account.customer.currency === currency) account.customer.balance = balance
  else walletOf(account).balances[currency] = balance
}

export function switchCurrency(account: Account, currency: string): void {
  const { customer } = account
  const balance = balanceIn(account, currency)
  if (customer.currency) walletOf(account).balances[customer.currency] = customer.balance
  Object.assign(customer, { currency, balance })
}
