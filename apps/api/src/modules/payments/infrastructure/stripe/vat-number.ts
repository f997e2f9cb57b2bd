import Stripe from 'stripe'
import type { VatNumber } from '../../domain/customers.ts'
import type { StripeApi } from './client.ts'

type CustomersApi = StripeApi['customers']

const FIELD = 'Tax ID'
const plain = (number: string) => number.replace(/[\s.-]/g, '')

/** As a tax ID if Stripe takes it for one, and otherwise as a custom field, so that it reaches the invoice either way. */
export async function setVatNumber(
  customers: CustomersApi,
  id: string,
  wanted: VatNumber | null,
  former: string | null,
) {
  const { data: present } = await customers.listTaxIds(id, { limit: 100 })
  const find = (number?: string | null) =>
    present.find(({ value }) => number && plain(value) === plain(number))

  const kept = find(wanted?.value)
  const isTaxId = kept !== undefined || (wanted !== null && (await addTaxId(customers, id, wanted)))
  const outdated = find(former)
  if (outdated && outdated !== kept) await customers.deleteTaxId(id, outdated.id)

  await setField(customers, id, isTaxId ? undefined : wanted?.value)
}

async function addTaxId(
  customers: CustomersApi,
  id: string,
  { type, value }: VatNumber,
): Promise<boolean> {
  if (!type) return false
  try {
    await customers.createTaxId(id, { type, value })
    return true
  } catch (error) {
    if (error instanceof Stripe.errors.StripeError && error.code === 'tax_id_invalid') return false
    throw error
  }
}

async function setField(customers: CustomersApi, id: string, value: string | undefined) {
  const customer = await customers.retrieve(id)
  const present = (!customer.deleted && customer.invoice_settings.custom_fields) || []
  if (present.find(({ name }) => name === FIELD)?.value === value) return

  const fields = [
    ...present.filter(({ name }) => name !== FIELD),
    ...(value ? [{ name: FIELD, value }] : []),
  ]
  await customers.update(id, {
    invoice_settings: { custom_fields: fields.length > 0 ? fields : '' },
  })
}
