import { Injectable } from '@nestjs/common'
import type Stripe from 'stripe'
import { Config } from '#platform/config'
import type { Finding } from '../../domain/payment-gateway.ts'
import type { TaxProvider } from '../../domain/tax-provider.ts'
import { createStripe, unavailable } from './client.ts'

@Injectable()
export class StripeTax implements TaxProvider {
  readonly isEnabled: boolean

  constructor(private readonly config: Config) {
    this.isEnabled = config.env.STRIPE_TAX_ENABLED
  }

  async diagnose() {
    if (!this.isEnabled) return [{ isOk: true, text: 'Tax is off (STRIPE_TAX_ENABLED).' }]
    const { tax } = createStripe(this.config).v1
    const settings = await tax.settings.retrieve().catch(unavailable)
    const { data } = await tax.registrations
      .list({ status: 'active', limit: 100 })
      .catch(unavailable)
    return [checkTaxSettings(settings), checkRegistrations(data)]
  }
}

function checkRegistrations(registrations: Stripe.Tax.Registration[]): Finding {
  const countries = [...new Set(registrations.map(({ country }) => country))].sort()
  return countries.length
    ? { isOk: true, text: `Tax is collected where you are registered: ${countries.join(', ')}.` }
    : {
        isOk: false,
        text: 'Stripe Tax has no active registration, so it collects no tax: add one in Stripe for each place where you owe tax.',
      }
}

export function checkTaxSettings({ status, defaults }: Stripe.Tax.Settings): Finding {
  if (status !== 'active') {
    return {
      isOk: false,
      text: 'Stripe Tax is not set up: finish its settings in Stripe, or turn STRIPE_TAX_ENABLED off.',
    }
  }
  // Our prices name no tax behaviour, and without a default Stripe cannot tax them.
  return defaults.tax_behavior
    ? { isOk: true, text: 'Stripe Tax is active.' }
    : {
        isOk: false,
        text: 'Stripe Tax has no default tax behaviour: choose in its settings whether prices include tax.',
      }
}
