import { countryOf, mailboxOf, taxIdTypeOf } from '@repo/contracts'
import type { CustomerDetails, VatNumber } from '#modules/payments'
import type { Tenant, User } from '#prisma'

/** It has no address unless the tenant has some part of one. */
export function customerDetails(tenant: Tenant & { owner: User }): CustomerDetails {
  const address = {
    country: countryOf(tenant.country ?? '') ?? '',
    line1: tenant.address ?? '',
    postalCode: tenant.postalCode ?? '',
    city: tenant.city ?? '',
    state: tenant.state ?? '',
  }

  return {
    name: tenant.legalName ?? tenant.name,
    email: mailboxOf(tenant.billingEmail ?? tenant.owner.email),
    address: Object.values(address).some(Boolean) ? address : undefined,
  }
}

export function vatNumberOf({ vatNumber: value, country }: Tenant): VatNumber | null {
  return value ? { value, type: taxIdTypeOf(value, country) } : null
}
