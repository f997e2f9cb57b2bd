import Stripe from 'stripe'
import type {
  CustomerDetails,
  Customers,
  NewCheckout,
  Presence,
  VatNumber,
} from '../../domain/customers.ts'
import { unavailable, type StripeApi } from './client.ts'
import { stripeLocale } from './locales.ts'
import { once } from './once.ts'
import { StripeCheckouts } from './stripe-checkouts.ts'
import { idOf, toDate } from './values.ts'
import { setVatNumber } from './vat-number.ts'

const { StripeError } = Stripe.errors

export class StripeCustomers implements Customers {
  private readonly checkouts: StripeCheckouts

  constructor(
    private readonly stripe: StripeApi,
    private readonly isLive: boolean,
  ) {
    this.checkouts = new StripeCheckouts(stripe.checkout.sessions)
  }

  async create(tenantId: string, details: CustomerDetails, replaces?: string) {
    const params = { ...toParams(details), metadata: { tenant_id: tenantId } }
    const { id } = await once('customer', { ...params, replaces }, (options) =>
      this.stripe.customers.create(params, options),
    ).catch(unavailable)
    return id
  }

  async update(id: string, details: CustomerDetails) {
    try {
      await this.stripe.customers.update(id, toParams(details))
      return { isAddressRefused: false }
    } catch (error) {
      if (!(error instanceof StripeError && error.code === 'customer_tax_location_invalid'))
        unavailable(error)
      await this.stripe.customers
        .update(id, toParams({ ...details, address: undefined }))
        .catch(unavailable)
      return { isAddressRefused: true }
    }
  }

  setVatNumber(id: string, wanted: VatNumber | null, former: string | null) {
    return setVatNumber(this.stripe.customers, id, wanted, former).catch(unavailable)
  }

  async presenceOf(id: string): Promise<Presence> {
    try {
      return (await this.stripe.customers.retrieve(id)).deleted ? 'deleted' : 'present'
    } catch (error) {
      if (!(error instanceof StripeError && error.code === 'resource_missing')) unavailable(error)
      return error.message.includes('exists in live mode') ? 'liveOnly' : 'unknown'
    }
  }

  async findClock(id: string) {
    // Only a sandbox has test clocks, and a live account's reads are rationed.
    if (this.isLive) return null
    const customer = await this.stripe.customers.retrieve(id).catch(unavailable)
    const clockId = customer.deleted ? null : idOf(customer.test_clock)
    if (!clockId) return null
    const clock = await this.stripe.testHelpers.testClocks.retrieve(clockId).catch(unavailable)
    return { id: clockId, frozenAt: toDate(clock.frozen_time) }
  }

  openCheckout(checkout: NewCheckout) {
    return this.checkouts.open(checkout)
  }

  closeCheckout(id: string) {
    return this.checkouts.close(id)
  }

  async openPortal(customer: string, page: { locale: string; returnUrl: string }) {
    const { url } = await this.stripe.billingPortal.sessions
      .create({ customer, locale: stripeLocale(page.locale), return_url: page.returnUrl })
      .catch(unavailable)
    return url
  }
}

function toParams({ name, email, address }: CustomerDetails) {
  if (!address) return { name, email, ...(address === null && { address: '' as const }) }
  const { postalCode, ...rest } = address
  return { name, email, address: { ...rest, postal_code: postalCode } }
}
