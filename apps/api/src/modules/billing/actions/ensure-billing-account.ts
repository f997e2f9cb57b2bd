import { Injectable } from '@nestjs/common'
import { PaymentGateway } from '#modules/payments'
import { Database } from '#platform/database'
import type { BillingAccount } from '#prisma'
import { CheckCustomer } from '../queries/check-customer.ts'
import { customerDetails, vatNumberOf } from '../queries/customer-details.ts'
import { MirrorAccount } from './mirror-account.ts'

/** Gives the tenant a customer at Stripe if it has none, or if the one that it had is gone. */
@Injectable()
export class EnsureBillingAccount {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly checkCustomer: CheckCustomer,
    private readonly mirror: MirrorAccount,
  ) {}

  async run(tenantId: string): Promise<BillingAccount & { slug: string }> {
    const tenant = await this.db.forTenant(tenantId, (tx) =>
      tx.tenant.findFirstOrThrow({ include: { billingAccount: true, owner: true } }),
    )
    const { slug, billingAccount: last } = tenant
    if (last && !(await this.checkCustomer.isGone(last))) return { ...last, slug }
    if (last) await this.mirror.forget(last)

    const { customers, isLive } = this.gateway
    const replaces = last?.stripeCustomerId
    const details = customerDetails(tenant)
    const stripeCustomerId = await customers.create(tenantId, details, replaces)
    if (tenant.vatNumber) await customers.setVatNumber(stripeCustomerId, vatNumberOf(tenant), null)
    return this.db.forTenant(tenantId, async (tx) => {
      if (replaces) await tx.billingAccount.deleteMany({ where: { stripeCustomerId: replaces } })
      await tx.billingAccount.createMany({
        data: {
          stripeCustomerId,
          isLive,
          hasSentAddress: details.address !== undefined,
          sentVatNumber: tenant.vatNumber,
        },
        skipDuplicates: true,
      })
      return { ...(await tx.billingAccount.findFirstOrThrow()), slug }
    })
  }
}
