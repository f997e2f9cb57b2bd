import { randomUUID } from 'node:crypto'
import type { FastifyRequest } from 'fastify'
import type Stripe from 'stripe'
import { z } from 'zod'
import { errorWithStatus, invalidRequest } from '../api/errors.ts'
import { integer, readParams, text } from '../api/params.ts'
import { openLiveAccount } from '../billing/account.ts'
import { dashboardOf } from '../resources/dashboard.ts'
import type { Routes } from '../simulation.ts'
import { DAY } from '../time.ts'
import { meterTable, usageTable } from './usage.ts'

const OLDEST = 35 * DAY
const FURTHEST_AHEAD = 5 * 60
/** Long enough for calls that are sent together to overlap. */
const CALL_MS = 5

const createParams = z.strictObject({
  event_name: text(100),
  identifier: text(100).default(randomUUID),
  timestamp: integer(0).optional(),
  payload: z.strictObject({ stripe_customer_id: text(), value: integer(0).optional() }),
})

export const meterEvents: Routes = (app, sim) => {
  const { store } = sim

  const busy = new Map<string, FastifyRequest>()
  const onSend = (request: FastifyRequest, _reply: unknown, _body: unknown, done: () => void) => {
    setTimeout(() => {
      for (const [lane, holder] of busy) if (holder === request) busy.delete(lane)
      done()
    }, CALL_MS)
  }

  app.post('/billing/meter_events', { onSend }, (request): Stripe.Billing.MeterEvent => {
    const { event_name, identifier, payload, ...params } = readParams(request, createParams)
    const { stripe_customer_id: customer, value } = payload
    const { now } = openLiveAccount(sim, customer, 'payload[stripe_customer_id]')
    const { timestamp = now } = params
    const [meter] = store.under(meterTable, event_name)

    if (!meter) {
      throw invalidRequest(`No active meter has the event name '${event_name}'.`, {
        param: 'event_name',
      })
    }
    if (busy.has(customer + meter.id)) {
      throw errorWithStatus(429, 'A customer and a meter take one call at a time.')
    }
    busy.set(customer + meter.id, request)
    if (store.rows(usageTable).has(identifier)) {
      throw invalidRequest(`An event already exists with identifier ${identifier}.`)
    }
    if (value === undefined && meter.default_aggregation.formula !== 'count') {
      throw invalidRequest('The payload needs a value.', { param: 'payload[value]' })
    }
    if (timestamp < now - OLDEST || timestamp > now + FURTHEST_AHEAD) {
      throw invalidRequest('The timestamp may be at most 35 days old or 5 minutes ahead.', {
        param: 'timestamp',
      })
    }

    store.add(usageTable, {
      id: identifier,
      customer,
      meter: meter.id,
      timestamp,
      value: value ?? 1,
      countedAt: now + dashboardOf(store).meter_delay_seconds,
    })
    return {
      object: 'billing.meter_event',
      created: now,
      event_name,
      identifier,
      livemode: false,
      payload: {
        stripe_customer_id: customer,
        ...(value !== undefined && { value: String(value) }),
      },
      timestamp,
    }
  })
}
