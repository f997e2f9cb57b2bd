import { Injectable } from '@nestjs/common'
import { PaymentGateway } from '#modules/payments'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { emit } from '#platform/events'
import { GetRunningSubscription } from '../queries/get-running-subscription.ts'

@Injectable()
export class ResumeSubscription {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly getRunning: GetRunningSubscription,
  ) {}

  async run(actor: Member): Promise<void> {
    const { id } = await this.getRunning.run(actor.tenantId)
    await this.gateway.subscriptions.resume(id)
    await this.db.forTenant(actor.tenantId, (tx) => emit(tx, 'billing.resumption_requested', {}))
  }
}
