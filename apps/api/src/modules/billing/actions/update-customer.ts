import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import { PaymentGateway } from '#modules/payments'
import { Database } from '#platform/database'
import { Handles } from '#platform/jobs'
import { updateCustomer, type TenantData } from '../dto/jobs.ts'
import { CheckCustomer } from '../queries/check-customer.ts'
import { customerDetails } from '../queries/customer-details.ts'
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
  ) {}

  async run({ tenantId }: TenantData): Promise<void> {
    const tenant = await this.db.forTenant(tenantId, (tx) =>
      tx.tenant.findFirst({ include: { billingAccount: true, owner: true } }),
    )
    const account = tenant?.billingAccount
    if (!account) return
    const outcome = await this.checkCustomer.unlessGone(account, () =>
      this.gateway.customers.update(account.stripeCustomerId, customerDetails(tenant)),
    )
    if (!outcome) return

    const { isAddressRefused } = outcome
    await this.db.forTenant(tenantId, async (tx) => {
      const { count: isNews } = await tx.billingAccount.updateMany({
        where: { isAddressRefused: !isAddressRefused },
        data: { isAddressRefused },
      })
      if (isNews && isAddressRefused)
        await this.mailManagers.within(tx, 'addressRefused', {}, pages.settings)
    })
  }
}
