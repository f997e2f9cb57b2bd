import { z } from 'zod'
import { invalidRequest, resourceMissing } from '../api/errors.ts'
import { mergeMetadata, metadata } from '../api/metadata.ts'
import { pageParams, paginate } from '../api/pagination.ts'
import { boolean, integer, list, noParams, readParams, text } from '../api/params.ts'
import { openAccount, openLiveAccount, requireSameCurrency } from '../billing/account.ts'
import { cancellationDetails, cancelNow, noteComment } from '../billing/cancel.ts'
import { checkLines, readLine } from '../billing/lines.ts'
import { startSubscription } from '../billing/start.ts'
import { requireCard, updateParams, updateSubscription } from '../billing/update.ts'
import type { ById, Routes } from '../simulation.ts'
import { findCustomer } from './customer.ts'
import { hasEnded, type Subscription, subscriptionTable } from './subscription.ts'

const item = z.strictObject({ price: text(), quantity: integer(0, 999_999).optional() })
const createParams = z.strictObject({
  customer: text(),
  currency: text().toLowerCase().optional(),
  items: list(z.array(item).max(20)),
  metadata,
})

const cancelParams = z.strictObject({
  invoice_now: boolean.optional(),
  prorate: boolean.optional(),
  cancellation_details: cancellationDetails,
})

const listParams = pageParams.extend({
  customer: text().optional(),
  status: z
    .enum([
      'active',
      'all',
      'canceled',
      'ended',
      'incomplete',
      'incomplete_expired',
      'past_due',
      'paused',
      'trialing',
      'unpaid',
    ])
    .optional(),
})

export const subscriptions: Routes = (app, sim) => {
  const { store } = sim

  app.post('/subscriptions', (request) => {
    const params = readParams(request, createParams)
    const account = openLiveAccount(sim, params.customer, 'customer')
    const lines = params.items.map((item, index) => readLine(store, item, `items[${index}]`))
    const currency = checkLines(lines, 'items', params.currency)
    requireSameCurrency(account, currency)
    if (lines.some(({ price }) => price.unit_amount > 0)) requireCard(account)
    return startSubscription(account, { currency, lines, metadata: mergeMetadata(params.metadata) })
  })

  app.get('/subscriptions', (request) => {
    const { customer, status, ...page } = readParams(request, listParams)
    if (customer) findCustomer(store, customer, 'customer')
    return paginate(
      '/v1/subscriptions',
      customer ? store.under(subscriptionTable, customer) : store.all(subscriptionTable),
      page,
      (subscription) => hasStatus(subscription, status),
    )
  })

  app.get<ById>('/subscriptions/:id', (request) => {
    readParams(request, noParams)
    return store.get(subscriptionTable, request.params.id)
  })

  app.post<ById>('/subscriptions/:id', (request) => {
    const params = readParams(request, updateParams)
    const subscription = store.get(subscriptionTable, request.params.id)
    updateSubscription(openAccount(sim, subscription.customer), subscription, params)
    return subscription
  })

  app.delete<ById>('/subscriptions/:id', (request) => {
    const { invoice_now, prorate, cancellation_details } = readParams(request, cancelParams)
    const subscription = store.get(subscriptionTable, request.params.id)
    // Stripe still shows a cancelled subscription, but does not find it to cancel again.
    if (hasEnded(subscription)) throw resourceMissing('subscription', subscription.id)
    if (prorate && !invoice_now) {
      throw invalidRequest('The Stripe simulator covers prorate only with invoice_now.', {
        param: 'prorate',
      })
    }
    noteComment(subscription, cancellation_details)
    cancelNow(openAccount(sim, subscription.customer), subscription, {
      reason: 'cancellation_requested',
      invoiceNow: invoice_now,
      prorate,
      // Stripe's pages disagree. This is the reading that loses money.
      discardsUsage: !prorate,
    })
    return subscription
  })
}

function hasStatus(subscription: Subscription, filter: string | undefined): boolean {
  if (filter === undefined) return subscription.status !== 'canceled'
  if (filter === 'ended') return hasEnded(subscription)
  return filter === 'all' || filter === subscription.status
}
