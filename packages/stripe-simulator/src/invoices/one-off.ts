import { z } from 'zod'
import { invalidRequest } from '../api/errors.ts'
import { mergeMetadata, metadata } from '../api/metadata.ts'
import { pageParams, paginate } from '../api/pagination.ts'
import { boolean, integer, MAX_AMOUNT, readParams, text } from '../api/params.ts'
import { openLiveAccount } from '../billing/account.ts'
import { ledgerOf } from '../billing/ledger.ts'
import { newId } from '../ids.ts'
import { productTable } from '../resources/products.ts'
import { subscriptionTable } from '../resources/subscription.ts'
import type { Routes } from '../simulation.ts'
import { blankInvoice, blankLine } from './blank.ts'
import { addUp } from './draft.ts'
import { type InvoiceLine, invoiceTable, present } from './invoice.ts'
import { storeDraft } from './issue.ts'

const invoiceParams = z.strictObject({
  customer: text(),
  currency: text().toLowerCase(),
  automatic_tax: z.strictObject({ enabled: boolean }).default({ enabled: false }),
  default_payment_method: text().optional(),
  metadata,
})

const itemParams = z.strictObject({
  customer: text(),
  invoice: text(),
  quantity: integer(0),
  period: z.strictObject({ start: integer(0), end: integer(0) }),
  price_data: z.strictObject({
    currency: text().toLowerCase(),
    product: text(),
    unit_amount: integer(0, MAX_AMOUNT),
  }),
  metadata,
})

const pendingParams = pageParams.extend({ customer: text(), pending: z.literal('true') })

/** Invoices that belong to no subscription, and invoice items. */
export const oneOffInvoices: Routes = (app, sim) => {
  const { store } = sim

  app.post('/invoices', (request) => {
    const { customer, currency, ...params } = readParams(request, invoiceParams)
    const account = openLiveAccount(sim, customer, 'customer')
    const automatic_tax = { ...params.automatic_tax, disabled_reason: null, liability: null }
    const invoice = Object.assign(blankInvoice(account, { currency, automatic_tax }), {
      auto_advance: false,
      billing_reason: 'manual',
      default_payment_method: params.default_payment_method ?? null,
      metadata: mergeMetadata(params.metadata),
    })
    storeDraft(account, invoice)
    return present(sim, invoice)
  })

  app.post('/invoiceitems', (request) => {
    const { price_data: price, quantity, period, ...params } = readParams(request, itemParams)
    const account = openLiveAccount(sim, params.customer, 'customer')
    const invoice = store.get(invoiceTable, params.invoice, 'invoice')
    const product = store.get(productTable, price.product, 'price_data[product]')
    if (invoice.status !== 'draft' || invoice.parent || invoice.currency !== price.currency) {
      const message = 'The Stripe simulator adds items only to a one-off draft in their currency.'
      throw invalidRequest(message, { param: 'invoice' })
    }

    const id = newId('ii')
    const line: InvoiceLine = {
      ...blankLine(invoice, {
        item: id,
        price: newId('price'),
        product: product.id,
        unitAmount: price.unit_amount,
        quantity,
        amount: price.unit_amount * quantity,
        period,
        proration: false,
        description: product.name,
      }),
      metadata: mergeMetadata(params.metadata),
      parent: {
        type: 'invoice_item_details',
        invoice_item_details: {
          invoice_item: id,
          proration: false,
          proration_details: { credited_items: null },
          subscription: null,
        },
        subscription_item_details: null,
      },
    }
    Object.assign(invoice, addUp(account, invoice, [...invoice.lines.data, line]))
    return { id, object: 'invoiceitem', amount: line.amount, invoice: invoice.id }
  })

  app.get('/invoiceitems', (request) => {
    const params = readParams(request, pendingParams)
    const { customer } = openLiveAccount(sim, params.customer, 'customer')
    const items = store
      .under(subscriptionTable, customer.id)
      .flatMap((subscription) => ledgerOf(store, subscription).prorations)
      .map(({ invoiceItem: id = '', amount }) => ({
        id,
        object: 'invoiceitem',
        amount,
        invoice: null,
      }))
    return paginate('/v1/invoiceitems', items, params, () => true)
  })
}
