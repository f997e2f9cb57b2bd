import { z } from 'zod'
import { invalidRequest } from '../api/errors.ts'
import { noParams, readParams } from '../api/params.ts'
import { type Account, openAccount } from '../billing/account.ts'
import { announce } from '../billing/announce.ts'
import { newId } from '../ids.ts'
import { invoiceTable } from '../invoices/invoice.ts'
import { subscriptionTable } from '../resources/subscription.ts'
import type { ById, Routes } from '../simulation.ts'
import { DAY } from '../time.ts'
import { clockTable } from './clock.ts'
import { runUntil } from './tasks.ts'

const MAX_DAYS = 3660

export const advanceParams = z.strictObject({ days: z.number().min(0).max(MAX_DAYS) })

export const clocks: Routes = (app, { store }) => {
  app.get<ById>('/test_helpers/test_clocks/:id', (request) => {
    readParams(request, noParams)
    return store.get(clockTable, request.params.id)
  })
}

export const clockControls: Routes = (app, sim) => {
  app.post<ById>('/customers/:id/advance', (request) => {
    const { days, keep_drafts } = readParams(
      request,
      advanceParams.extend({ keep_drafts: z.boolean().optional() }),
    )
    const { id, frozen_time } = advance(openAccount(sim, request.params.id), days, keep_drafts)
    return { customer: request.params.id, test_clock: id, frozen_time }
  })

  app.post<ById>('/customers/:id/backdate', (request) => {
    const { days } = readParams(request, advanceParams)
    const account = openAccount(sim, request.params.id)
    const { store, customer, now } = account
    if (customer.test_clock || store.under(subscriptionTable, customer.id).length > 0) {
      throw invalidRequest('Only a customer with no clock and no subscription can be backdated.')
    }
    const { id, frozen_time } = attach(account, now - Math.round(days * DAY))
    return { customer: customer.id, test_clock: id, frozen_time }
  })
}

/** The clock then stands still, so a draft that would wait for ever is finalised, unless it is wanted. */
export function advance(account: Account, days: number, keepsDrafts = false) {
  const { store, outbox, customer } = account
  const clock = customer.test_clock ? store.get(clockTable, customer.test_clock) : attach(account)
  clock.frozen_time += Math.round(days * DAY)
  runUntil(account, clock.frozen_time)
  for (const invoice of keepsDrafts ? [] : store.under(invoiceTable, customer.id)) {
    invoice.automatically_finalizes_at &&= clock.frozen_time
  }
  runUntil(account, clock.frozen_time)
  outbox.emit('test_helpers.test_clock.ready', clock)
  return clock
}

function attach(account: Account, frozen_time = account.now) {
  const { store, customer, now } = account
  const clock = store.add(clockTable, {
    id: newId('clock'),
    object: 'test_helpers.test_clock',
    created: now,
    deletes_after: now + 30 * DAY,
    frozen_time,
    livemode: false,
    name: null,
    status: 'ready',
    status_details: {},
  })
  for (const subscription of store.under(subscriptionTable, customer.id)) {
    subscription.test_clock = clock.id
  }
  announce(account, customer, () => {
    customer.test_clock = clock.id
  })
  return clock
}
