import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import { readParams } from '../api/params.ts'
import { type Account, openAccount } from '../billing/account.ts'
import { payInvoice } from '../billing/collect.ts'
import { acceptCard, AUTHENTICATING_CARD } from '../cards.ts'
import { languageOf } from '../pages/language.ts'
import { sendPage } from '../pages/layout.ts'
import { mistakeIn } from '../pages/mistake.ts'
import { notice } from '../pages/notice.ts'
import type { ById, Routes } from '../simulation.ts'
import { awaitsAuthentication } from './intent.ts'
import { type Invoice, invoiceTable } from './invoice.ts'
import { invoiceView } from './views.ts'

const paymentForm = z.object({ intent: z.string().optional(), card: z.string().default('') })

export const invoicePage: Routes = (app, sim) => {
  const { store } = sim
  const invoices = store.rows(invoiceTable)
  const languageFor = (request: FastifyRequest, { customer }: Account) =>
    languageOf(request, customer.preferred_locales?.[0])

  app.get<ById>('/invoice/:id', (request, reply) => {
    const invoice = invoices.get(request.params.id)
    if (!invoice || invoice.status === 'draft') {
      const language = languageOf(request)
      const { missing, checkLink } = language.text.invoice
      return sendPage(reply.status(404), language, notice(missing, checkLink))
    }
    const language = languageFor(request, openAccount(sim, invoice.customer))
    return sendPage(reply, language, invoiceView(store, invoice, language))
  })

  app.post<ById>('/invoice/:id', (request, reply) => {
    const invoice = invoices.get(request.params.id)
    if (invoice?.status !== 'open') return reply.redirect(request.url, 303)

    const account = openAccount(sim, invoice.customer)
    try {
      pay(account, invoice, readParams(request, paymentForm))
      return reply.redirect(request.url, 303)
    } catch (error) {
      const language = languageFor(request, account)
      const mistake = mistakeIn(request, error, language)
      return sendPage(reply, language, invoiceView(store, invoice, language, mistake))
    }
  })
}

/** The card pays this invoice alone: later charges go to the customer's own. */
function pay(account: Account, invoice: Invoice, form: z.output<typeof paymentForm>): void {
  if (form.intent !== 'authenticate') payInvoice(account, invoice, { card: acceptCard(form.card) })
  else if (awaitsAuthentication(account.store, invoice)) {
    payInvoice(account, invoice, { card: AUTHENTICATING_CARD, authenticated: true })
  }
}
