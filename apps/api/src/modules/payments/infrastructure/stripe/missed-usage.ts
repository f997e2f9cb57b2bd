import type Stripe from 'stripe'
import type { MissedUsage } from '../../domain/invoices.ts'
import type { StripeApi } from './client.ts'
import { once } from './once.ts'
import { idOf, toSeconds } from './values.ts'

/**
 * Gives the id of a draft that holds the usage, unless it has been finalised already. Each step
 * looks for its result first, since a retry may come after the idempotency keys have expired.
 */
export async function draftMissedUsage(
  stripe: StripeApi,
  { customerId: customer, priceId, units, billedUnits, ...usage }: MissedUsage,
  listInvoices: () => Promise<Stripe.Invoice[]>,
): Promise<string | undefined> {
  const period = { start: toSeconds(usage.period.start), end: toSeconds(usage.period.end) }
  const mark = [priceId, period.start, period.end, billedUnits].join(':')
  const findInvoice = async () =>
    (await listInvoices()).find(({ metadata }) => metadata?.missed_usage === mark)
  const { currency, product, unit_amount } = await stripe.prices.retrieve(priceId)
  const createInvoice = async (options?: Stripe.RequestOptions) =>
    stripe.invoices.create(
      {
        customer,
        currency,
        metadata: { missed_usage: mark },
        ...(await termsOf(stripe, customer)),
      },
      options,
    )
  const { id, status, lines } =
    (await findInvoice()) ??
    (await once<Stripe.Invoice>('missed-usage', { customer, mark }, createInvoice, findInvoice))
  if (status !== 'draft') return undefined

  const item = {
    customer,
    invoice: id,
    period,
    quantity: units,
    price_data: { currency, product: idOf(product), unit_amount: unit_amount ?? 0 },
    metadata: { usage_price: priceId },
  }
  const addItem = (options?: Stripe.RequestOptions) => stripe.invoiceItems.create(item, options)
  const findItem = async () => (await findInvoice())?.lines.data[0]
  if (lines.data.length === 0) await once<object>('missed-usage-item', { id }, addItem, findItem)
  return id
}

/** An invoice made by itself inherits neither the card nor the tax of a subscription. */
async function termsOf(stripe: StripeApi, id: string) {
  const customer = await stripe.customers.retrieve(id)
  const { data } = await stripe.subscriptions.list({ customer: id, status: 'all', limit: 100 })
  const methods = [
    customer.deleted ? null : customer.invoice_settings.default_payment_method,
    ...data.map(({ default_payment_method }) => default_payment_method),
  ]
  return {
    default_payment_method: idOf(methods.find(Boolean)) ?? undefined,
    automatic_tax: { enabled: data.some(({ automatic_tax }) => automatic_tax.enabled) },
  }
}
