import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import { PaymentGateway } from '#modules/payments'
import { Database } from '#platform/database'
import { emit } from '#platform/events'
import { Handles } from '#platform/jobs'
import { Leases } from '#platform/rate-limit'
import { updateCustomer, type TenantData } from '../dto/jobs.ts'
import { CheckCustomer } from '../queries/check-customer.ts'
import { customerDetails, vatNumberOf } from '../queries/customer-details.ts'
import { MailBillingManagers } from './mail-billing-managers.ts'

/** So that the next invoice carries the billing details in the tenant's settings. */
@Handles(updateCustomer)
@Injectable()
export class UpdateCustomer {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly checkCustomer: CheckCustomer,
    private readonly mailManagers: MailBillingManagers,
    private readonly leases: Leases,
  ) {}

  /** Serialised, so that older details are never sent after newer ones. */
  run({ tenantId }: TenantData): Promise<void> {
    return this.leases.hold(`customer ${tenantId}`, () => this.update(tenantId))
  }

  private async update(tenantId: string): Promise<void> {
    const tenant = await this.db.forTenant(tenantId, (tx) =>
      tx.tenant.findFirst({ include: { billingAccount: true, owner: true } }),
    )
    const account = tenant?.billingAccount
    if (!account) return
    const { stripeCustomerId: id, hasSentAddress, sentVatNumber } = account
    const { address, ...details } = customerDetails(tenant)
    const outcome = await this.checkCustomer.unlessGone(account, async () => {
      const { customers } = this.gateway
      if (tenant.vatNumber !== sentVatNumber)
        await customers.setVatNumber(id, vatNumberOf(tenant), sentVatNumber)
      return customers.update(id, {
        ...details,
        address: address ?? (hasSentAddress ? null : undefined),
      })
    })
    if (!outcome) return

    const { isAddressRefused } = outcome
    await this.db.forTenant(tenantId, async (tx) => {
      await tx.billingAccount.updateMany({
        data: {
          sentVatNumber: tenant.vatNumber,
          hasSentAddress: isAddressRefused ? undefined : address !== undefined,
        },
      })
      const { count: isNews } = await tx.billingAccount.updateMany({
        where: { isAddressRefused: !isAddressRefused },
        data: { isAddressRefused },
      })
      if (!isNews) return
      await emit(tx, 'billing.address_checked', { isRefused: isAddressRefused })
      if (isAddressRefused) await this.mailManagers.within(tx, 'addressRefused', {}, pages.settings)
    })
  }
}
