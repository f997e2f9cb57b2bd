import { z } from 'zod'
import type { Account } from '../billing/account.ts'
import { announce } from '../billing/announce.ts'
import { replaceVatNumber } from '../billing/tax-ids.ts'
import { readVatNumber } from '../billing/tax.ts'
import { updateSubscription } from '../billing/update.ts'
import { walletOf } from '../billing/wallet.ts'
import { acceptCard } from '../cards.ts'
import { readCountry } from '../countries.ts'
import { newId } from '../ids.ts'
import { changeCustomer, customerEmail, customerName } from '../resources/customers.ts'
import { isRunning, periodOf, subscriptionTable } from '../resources/subscription.ts'

const typed = z.string().trim().default('')
const part = typed.transform((value) => value || null)

const detailsForm = z.object({
  intent: z.literal('details'),
  name: part.pipe(customerName.nullable()),
  email: part.pipe(customerEmail.nullable()),
  line1: part,
  postal_code: part,
  city: part,
  country: typed,
  vat_number: typed,
})

export const portalForm = z.discriminatedUnion('intent', [
  detailsForm,
  z.object({ intent: z.literal('card'), card: typed }),
  z.object({ intent: z.enum(['cancel', 'resume']), subscription: typed }),
])

/** Gives false when there was nothing to change, as for a subscription that has ended meanwhile. */
export function applyPortalForm(account: Account, form: z.output<typeof portalForm>): boolean {
  if (form.intent === 'card') saveCard(account, form.card)
  else if (form.intent === 'details') saveDetails(account, form)
  else return setEnding(account, form.subscription, form.intent === 'cancel')
  return true
}

function saveCard(account: Account, card: string): void {
  Object.assign(walletOf(account), { card: acceptCard(card), bankDebit: undefined })
  announce(account, account.customer, () => {
    account.customer.invoice_settings.default_payment_method = newId('pm')
  })
}

function saveDetails(account: Account, form: z.output<typeof detailsForm>): void {
  const { name, email, line1, postal_code, city } = form
  const address = { line1, postal_code, city, country: readCountry(form.country) ?? null }
  replaceVatNumber(account, readVatNumber(form.vat_number))
  announce(account, account.customer, () => {
    changeCustomer(account.customer, { name, email, address })
  })
}

/** In flexible billing mode the portal sets `cancel_at`, and leaves `cancel_at_period_end` false. */
function setEnding(account: Account, id: string, ends: boolean): boolean {
  const subscription = account.store
    .under(subscriptionTable, account.customer.id)
    .find((row) => row.id === id && isRunning(row))
  if (!subscription) return false
  updateSubscription(account, subscription, { cancel_at: ends ? periodOf(subscription).end : null })
  return true
}
