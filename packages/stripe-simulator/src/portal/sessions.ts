import type Stripe from 'stripe'
import { z } from 'zod'
import { fits, pageParams, paginate } from '../api/pagination.ts'
import { boolean, portalLocale, readParams, text, webUrl } from '../api/params.ts'
import { newId } from '../ids.ts'
import { findCustomer } from '../resources/customer.ts'
import type { Routes } from '../simulation.ts'
import type { Table } from '../store.ts'
import { now } from '../time.ts'
import { configuration } from './configuration.ts'

export type PortalSession = Stripe.BillingPortal.Session

export const portalTable: Table<PortalSession> = { name: 'billing_portal.session' }

const createParams = z.strictObject({
  customer: text(),
  return_url: webUrl.optional(),
  locale: portalLocale.optional(),
})

const listParams = pageParams.extend({ active: boolean.optional(), is_default: boolean.optional() })

export const portalSessions: Routes = (app, sim) => {
  app.post('/billing_portal/sessions', (request) => {
    const params = readParams(request, createParams)
    const id = newId('bps')
    return sim.store.add(portalTable, {
      id,
      object: 'billing_portal.session',
      customer: findCustomer(sim.store, params.customer, 'customer').id,
      locale: params.locale ?? null,
      return_url: params.return_url ?? null,
      url: `${sim.url}/portal/${id}`,
      configuration: configuration.id,
      created: now(),
      customer_account: null,
      flow: null,
      livemode: false,
      on_behalf_of: null,
    })
  })

  app.get('/billing_portal/configurations', (request) => {
    const { active, is_default, ...page } = readParams(request, listParams)
    return paginate(
      '/v1/billing_portal/configurations',
      [configuration],
      page,
      (row) => fits(active, row.active) && fits(is_default, row.is_default),
    )
  })
}
