import { Injectable } from '@nestjs/common'
import type { CancelSubscriptionData } from '@repo/contracts'
import { PaymentGateway } from '#modules/payments'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { emit } from '#platform/events'
import { GetRunningSubscription } from '../queries/get-running-subscription.ts'
import { ReportUsage } from './report-usage.ts'

@Injectable()
export class CancelSubscription {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly getRunning: GetRunningSubscription,
    private readonly reportUsage: ReportUsage,
  ) {}

  async run(actor: Member, { immediately, reason }: CancelSubscriptionData): Promise<void> {
    const { id, isMetered, state } = await this.getRunning.run(actor.tenantId)
    const comment = reason?.trim() ? reason : undefined
    if (immediately && isMetered) await this.reportUsage.flush(actor.tenantId)
    if (immediately) await this.gateway.subscriptions.cancelNow(id, comment)
    else if (!state.cancelAtPeriodEnd)
      await this.gateway.subscriptions.cancelAtPeriodEnd(id, comment)

    await this.db.forTenant(actor.tenantId, (tx) =>
      emit(tx, 'billing.cancellation_requested', { immediately: Boolean(immediately) }),
    )
  }
}
