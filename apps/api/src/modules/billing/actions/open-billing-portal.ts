import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import { PaymentGateway } from '#modules/payments'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { emit } from '#platform/events'
import type { SiteLinks } from '#platform/i18n'
import { EnsureBillingAccount } from './ensure-billing-account.ts'

@Injectable()
export class OpenBillingPortal {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly ensureAccount: EnsureBillingAccount,
  ) {}

  async run(actor: Member, { locale, link }: SiteLinks): Promise<{ url: string }> {
    const { stripeCustomerId, slug } = await this.ensureAccount.run(actor.tenantId)
    const returnUrl = link(pages.billing(slug))
    const url = await this.gateway.customers.openPortal(stripeCustomerId, { locale, returnUrl })
    await this.db.forTenant(actor.tenantId, (tx) => emit(tx, 'billing.portal_opened', {}))
    return { url }
  }
}
