import { Injectable } from '@nestjs/common'
import { endedStatuses } from '@repo/contracts'
import { PaymentGateway } from '#modules/payments'
import { Database } from '#platform/database'
import { Handles } from '#platform/jobs'
import { running, superseded } from '../domain/running.ts'
import { endSubscriptions, type TenantData } from '../dto/jobs.ts'
import { GetSubscriptionHistory } from '../queries/get-subscription-history.ts'
import { ReportUsage } from './report-usage.ts'

/** Ends all of a closed tenant's subscriptions, and any that another has taken over from. */
@Handles(endSubscriptions)
@Injectable()
export class EndSubscriptions {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly getHistory: GetSubscriptionHistory,
    private readonly reportUsage: ReportUsage,
  ) {}

  async run({ tenantId }: TenantData): Promise<void> {
    const tenant = await this.db.forTenant(tenantId, (tx) =>
      tx.tenant.findFirst({
        include: {
          billingAccount: true,
          subscriptions: { where: { status: { notIn: [...endedStatuses] } } },
        },
      }),
    )
    if (!tenant?.billingAccount || (!tenant.deletedAt && tenant.subscriptions.length < 2)) return

    const { checkoutId } = tenant.billingAccount
    if (tenant.deletedAt && checkoutId) await this.gateway.customers.closeCheckout(checkoutId)
    const history = await this.getHistory.run(tenantId)
    for (const { id, isMetered } of tenant.deletedAt ? running(history) : superseded(history)) {
      if (isMetered) await this.reportUsage.flush(tenantId)
      await this.gateway.subscriptions.cancelNow(id)
    }
  }
}
