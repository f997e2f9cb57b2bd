import type Stripe from 'stripe'
import type { NewCheckout } from '../../domain/customers.ts'
import { nullIfMissing, unavailable, type StripeApi } from './client.ts'
import { stripeLocale } from './locales.ts'
import { once } from './once.ts'
import { ALLOWED_METHODS } from './payment-methods.ts'
import { toDate } from './values.ts'

// Stripe must be allowed to save what Checkout collects on a customer who already exists.
const WITH_TAX = {
  automatic_tax: { enabled: true },
  tax_id_collection: { enabled: true },
  customer_update: { address: 'auto', name: 'auto' },
} satisfies Stripe.Checkout.SessionCreateParams

export class StripeCheckouts {
  constructor(private readonly sessions: StripeApi['checkout']['sessions']) {}

  async open(checkout: NewCheckout) {
    await this.closeInOtherCurrencies(checkout)
    // A session that a failed call left behind is harmless: nobody has its URL.
    const { id, url, expires_at } = await once('checkout', checkout, (options) =>
      this.sessions.create(toParams(checkout), options),
    ).catch(unavailable)
    if (!url) throw new Error(`Checkout ${id} has no URL`)
    return { id, url, expiresAt: toDate(expires_at) }
  }

  async close(id: string) {
    await this.sessions.expire(id).catch(async (error: unknown) => {
      // Stripe refuses to expire a Checkout that is already paid or expired.
      const session = await this.sessions.retrieve(id).catch(nullIfMissing)
      if (session?.status === 'open') unavailable(error)
    })
  }

  /** One whose response never reached us would tie the customer to its currency for a day. */
  private async closeInOtherCurrencies({ customerId: customer, currency }: NewCheckout) {
    const open = await this.sessions
      .list({ customer, status: 'open', limit: 100 })
      .catch(unavailable)
    for (const session of open.data) {
      if (session.currency !== currency.toLowerCase()) await this.close(session.id)
    }
  }
}

function toParams(checkout: NewCheckout): Stripe.Checkout.SessionCreateParams {
  const { tenantId, supersedes } = checkout
  return {
    mode: 'subscription',
    customer: checkout.customerId,
    client_reference_id: tenantId,
    // A price may have amounts in other currencies, among which Checkout would choose by location.
    currency: checkout.currency.toLowerCase(),
    line_items: [{ price: checkout.priceId, quantity: checkout.quantity ?? undefined }],
    subscription_data: {
      metadata: { tenant_id: tenantId, ...(supersedes && { supersedes }) },
      // Otherwise a discount is folded into a proration's amount, and cannot be told from an error.
      billing_mode: { type: 'flexible', flexible: { proration_discounts: 'itemized' } },
      trial_period_days: checkout.trialDays || undefined,
    },
    allowed_payment_method_types: ALLOWED_METHODS,
    allow_promotion_codes: true,
    // On by default for some accounts, where it refuses the currency and tax parameters below.
    managed_payments: { enabled: false },
    // Otherwise Stripe may charge in another currency than the page showed.
    adaptive_pricing: { enabled: false },
    ...(checkout.withTax && WITH_TAX),
    locale: stripeLocale(checkout.locale),
    success_url: checkout.successUrl,
    cancel_url: checkout.cancelUrl,
  }
}
