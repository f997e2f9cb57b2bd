import { z } from 'zod'
import { invalidRequest } from '../api/errors.ts'
import { fits, pageParams, paginate } from '../api/pagination.ts'
import { boolean, noParams, readParams, text } from '../api/params.ts'
import { openAccount } from '../billing/account.ts'
import { changeParams } from '../billing/change.ts'
import { voidInvoice } from '../billing/collect.ts'
import { findCustomer } from '../resources/customer.ts'
import { subscriptionTable } from '../resources/subscription.ts'
import type { ById, Routes } from '../simulation.ts'
import { finaliseDraft, setAutoAdvance } from './grace.ts'
import { intentTable, paymentTable } from './intent.ts'
import { type Invoice, invoiceTable, present, subscriptionIdOf } from './invoice.ts'
import { previewInvoice } from './preview.ts'

const KEPT_PREVIEWS = 100

const listParams = pageParams.extend({
  customer: text().optional(),
  subscription: text().optional(),
  status: z.enum(['draft', 'open', 'paid', 'uncollectible', 'void']).optional(),
})

const advanceParams = z.strictObject({ auto_advance: boolean })

const previewParams = z.strictObject({
  customer: text().optional(),
  subscription: text(),
  subscription_details: changeParams.default({}),
})

export const invoices: Routes = (app, sim) => {
  const { store } = sim
  // Kept for a while, so that their lines can be paged like any invoice's.
  const previews = new Map<string, Invoice>()
  const find = (id: string) => previews.get(id) ?? store.get(invoiceTable, id)

  app.get('/invoices', (request) => {
    const { customer, subscription, status, ...page } = readParams(request, listParams)
    if (customer) findCustomer(store, customer, 'customer')
    const list = paginate(
      '/v1/invoices',
      customer ? store.under(invoiceTable, customer) : store.all(invoiceTable),
      page,
      (row) => fits(status, row.status) && fits(subscription, subscriptionIdOf(row) ?? undefined),
    )
    return { ...list, data: list.data.map((invoice) => present(sim, invoice)) }
  })

  app.get<ById>('/invoices/:id', (request) => {
    readParams(request, noParams)
    return present(sim, find(request.params.id))
  })

  app.get<ById>('/invoices/:id/lines', (request) => {
    const { url, data } = find(request.params.id).lines
    return paginate(url, data.toReversed(), readParams(request, pageParams), () => true)
  })

  app.post<ById>('/invoices/:id', (request) => {
    const { auto_advance } = readParams(request, advanceParams)
    const invoice = store.get(invoiceTable, request.params.id)
    setAutoAdvance(openAccount(sim, invoice.customer), invoice, auto_advance)
    return present(sim, invoice)
  })

  app.post<ById>('/invoices/:id/finalize', (request) => {
    const { auto_advance } = readParams(request, advanceParams.partial())
    const invoice = store.get(invoiceTable, request.params.id)
    if (invoice.status === 'draft') invoice.auto_advance = auto_advance ?? invoice.auto_advance
    finaliseDraft(openAccount(sim, invoice.customer), invoice)
    return present(sim, invoice)
  })

  app.post<ById>('/invoices/:id/void', (request) => {
    readParams(request, noParams)
    const invoice = store.get(invoiceTable, request.params.id)
    voidInvoice(openAccount(sim, invoice.customer), invoice)
    return present(sim, invoice)
  })

  app.post('/invoices/create_preview', (request) => {
    const params = readParams(request, previewParams)
    const subscription = store.get(subscriptionTable, params.subscription, 'subscription')
    if (!fits(params.customer, subscription.customer)) {
      throw invalidRequest('The subscription belongs to another customer.', { param: 'customer' })
    }
    const account = openAccount(sim, subscription.customer)
    const draft = previewInvoice(account, subscription, params.subscription_details)
    const preview = { ...draft, id: `upcoming_${draft.id}` }
    previews.set(preview.id, preview)
    for (const id of [...previews.keys()].slice(0, -KEPT_PREVIEWS)) previews.delete(id)
    return present(sim, preview)
  })

  app.get('/invoice_payments', (request) => {
    const { invoice, ...page } = readParams(request, pageParams.extend({ invoice: text() }))
    store.get(invoiceTable, invoice, 'invoice')
    return paginate('/v1/invoice_payments', store.under(paymentTable, invoice), page, () => true)
  })

  app.get<ById>('/payment_intents/:id', (request) => {
    readParams(request, noParams)
    return store.get(intentTable, request.params.id)
  })
}
