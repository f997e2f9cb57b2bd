import Stripe from 'stripe'
import { z } from 'zod'
import { fits, pageParams, paginate } from '../api/pagination.ts'
import { noParams, readParams } from '../api/params.ts'
import type { Routes } from '../simulation.ts'
import { now } from '../time.ts'
import { dashboardOf } from './dashboard.ts'

const registrationParams = pageParams.extend({
  status: z.enum(['active', 'expired', 'scheduled']).optional(),
})

/** What one sets in Stripe's dashboard. */
export const settings: Routes = (app, { outbox, store }) => {
  const created = now()

  app.get('/webhook_endpoints', (request) => {
    const endpoints = (outbox.endpoint ? [outbox.endpoint] : []).map(
      ({ url }): Stripe.WebhookEndpoint => ({
        id: 'we_simulated',
        object: 'webhook_endpoint',
        api_version: Stripe.API_VERSION,
        application: null,
        created,
        description: null,
        enabled_events: ['*'],
        livemode: false,
        metadata: {},
        status: 'enabled',
        url,
      }),
    )
    return paginate('/v1/webhook_endpoints', endpoints, readParams(request, pageParams), () => true)
  })

  app.get('/tax/settings', (request): Stripe.Tax.Settings => {
    readParams(request, noParams)
    return {
      object: 'tax.settings',
      defaults: { provider: 'stripe', tax_behavior: 'exclusive', tax_code: null },
      head_office: null,
      livemode: false,
      status: 'active',
      status_details: { active: {} },
    }
  })

  app.get('/tax/registrations', (request) => {
    const { status, ...page } = readParams(request, registrationParams)
    const registration: Stripe.Tax.Registration = {
      id: 'taxreg_simulated',
      object: 'tax.registration',
      active_from: created,
      country: 'FR',
      country_options: { fr: { type: 'standard' } },
      created,
      expires_at: null,
      livemode: false,
      status: 'active',
    }
    const registrations = dashboardOf(store).tax_registered ? [registration] : []
    return paginate('/v1/tax/registrations', registrations, page, (row) => fits(status, row.status))
  })

  app.get('/payment_method_configurations', (request) => {
    const configuration: Stripe.PaymentMethodConfiguration = {
      id: 'pmc_simulated',
      object: 'payment_method_configuration',
      active: true,
      application: null,
      is_default: true,
      livemode: false,
      name: 'Default',
      parent: null,
      card: offered(true),
      sepa_debit: offered(dashboardOf(store).portal_bank_debits),
    }
    const page = readParams(request, pageParams)
    return paginate('/v1/payment_method_configurations', [configuration], page, () => true)
  })
}

function offered(available: boolean): Stripe.PaymentMethodConfiguration.Card {
  const value = available ? 'on' : 'off'
  return { available, display_preference: { overridable: null, preference: value, value } }
}
