import type { TaxIdType } from '@repo/contracts'
import { Refusal } from '#platform/errors'

/** The provider knows no such customer: it was deleted, or the key is another account's. */
export class UnknownCustomer extends Refusal {
  constructor(cause: unknown) {
    super('SERVICE_UNAVAILABLE', { cause })
  }
}

/** `liveOnly` is a live customer who was asked for with a test key. */
export type Presence = 'present' | 'deleted' | 'liveOnly' | 'unknown'

export interface CustomerDetails {
  name: string
  email: string
  /** Null empties it. If it is left out, the one that Checkout or the portal collected stays. */
  address?: {
    line1?: string
    postalCode?: string
    city?: string
    state?: string
    country?: string
  } | null
}

export interface VatNumber {
  value: string
  /** Without one, it is only printed on invoices. */
  type?: TaxIdType
}

export interface TestClock {
  id: string
  frozenAt: Date
}

export interface NewCheckout {
  tenantId: string
  customerId: string
  /** The Checkout that this one follows. Asking twice for the same successor gives the same one. */
  replaces: string | null
  /** The subscription that ends once this Checkout is paid. */
  supersedes?: string
  priceId: string
  currency: string
  /** Null for a price per use. */
  quantity: number | null
  trialDays: number
  withTax: boolean
  locale: string
  successUrl: string
  cancelUrl: string
}

/** A tenant at the provider, and the provider's pages for it. */
export interface Customers {
  /** `replaces` is the tenant's last customer, which is gone. */
  create(tenantId: string, details: CustomerDetails, replaces?: string): Promise<string>

  /** An address that does not locate a taxed customer is left out, and the rest is saved. */
  update(id: string, details: CustomerDetails): Promise<{ isAddressRefused: boolean }>

  /** Takes the place of the one that we set before, and leaves any that the customer gave elsewhere. */
  setVatNumber(id: string, wanted: VatNumber | null, former: string | null): Promise<void>
  presenceOf(id: string): Promise<Presence>

  findClock(id: string): Promise<TestClock | null>

  openCheckout(checkout: NewCheckout): Promise<{ id: string; url: string; expiresAt: Date }>

  /** Afterwards the Checkout can no longer be paid, though it may just have been. */
  closeCheckout(checkoutId: string): Promise<void>

  openPortal(id: string, page: { locale: string; returnUrl: string }): Promise<string>
}
