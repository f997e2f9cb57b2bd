import { z } from 'zod'
import { invalidRequest } from '../api/errors.ts'
import { fits, pageParams, paginate } from '../api/pagination.ts'
import { noParams, readParams, text } from '../api/params.ts'
import { openLiveAccount, requireSameCurrency } from '../billing/account.ts'
import { findCustomer } from '../resources/customer.ts'
import type { ById, Routes } from '../simulation.ts'
import { expireSession } from './expire.ts'
import { buildOrder, orderTable } from './order.ts'
import { type CreateSessionParams, createSessionParams } from './params.ts'
import { buildSession, type Session, sessionTable } from './session.ts'

const listParams = pageParams.extend({
  customer: text().optional(),
  status: z.enum(['open', 'complete', 'expired']).optional(),
})

const MANAGED_PARAMS = [
  'adaptive_pricing',
  'automatic_tax',
  'tax_id_collection',
  'customer_update',
] as const

export const checkoutSessions: Routes = (app, sim) => {
  const { store } = sim

  // Not stored, because the port may differ after a restart.
  const withUrl = (session: Session): Session =>
    session.status === 'open' ? { ...session, url: `${sim.url}/checkout/${session.id}` } : session

  app.post('/checkout/sessions', (request) => {
    const params = readParams(request, createSessionParams)
    const order = buildOrder(store, params)
    refuseWhatStripeManages(params)
    requireSavedDetails(params)
    if (params.customer)
      requireSameCurrency(openLiveAccount(sim, params.customer, 'customer'), order.currency)
    const session = store.add(sessionTable, buildSession(params, order))
    store.rows(orderTable).set(session.id, order)
    sim.nextDeadline = Math.min(sim.nextDeadline, session.expires_at)
    return withUrl(session)
  })

  app.get('/checkout/sessions', (request) => {
    const { customer, status, ...page } = readParams(request, listParams)
    if (customer) findCustomer(store, customer, 'customer')
    const list = paginate(
      '/v1/checkout/sessions',
      customer ? store.under(sessionTable, customer) : store.all(sessionTable),
      page,
      (session) => fits(status, session.status),
    )
    return { ...list, data: list.data.map(withUrl) }
  })

  app.get<ById>('/checkout/sessions/:id', (request) => {
    readParams(request, noParams)
    return withUrl(store.get(sessionTable, request.params.id))
  })

  app.post<ById>('/checkout/sessions/:id/expire', (request) => {
    readParams(request, noParams)
    const session = store.get(sessionTable, request.params.id)
    if (session.status !== 'open') throw invalidRequest('Only an open Checkout can be expired.')
    expireSession(sim, session)
    return session
  })
}

/** The simulated account has Managed Payments on, as some new accounts do, unless a session opts out. */
function refuseWhatStripeManages(params: CreateSessionParams): void {
  if (params.managed_payments?.enabled === false) return
  const param = MANAGED_PARAMS.find((name) => params[name])
  if (param) {
    throw invalidRequest(`${param} cannot be used while Managed Payments is enabled.`, { param })
  }
}

function requireSavedDetails(params: CreateSessionParams): void {
  const { customer, customer_update: update } = params
  const refusal = (message: string) => invalidRequest(message, { param: 'customer_update' })
  if (!customer) {
    if (update) throw refusal('customer_update needs a customer.')
    return
  }
  if (params.automatic_tax?.enabled && update?.address !== 'auto') {
    throw refusal(
      "Automatic tax for an existing customer needs customer_update[address] on 'auto'.",
    )
  }
  if (params.tax_id_collection?.enabled && update?.name !== 'auto') {
    throw refusal("Collecting an existing customer's tax id needs customer_update[name] on 'auto'.")
  }
}
