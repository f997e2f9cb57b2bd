import { Injectable } from '@nestjs/common'
import { reconcileAccount } from '#modules/billing'
import { Database } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Jobs } from '#platform/jobs'

/** Through the queue, which tries again while Stripe is down. */
@Injectable()
export class RereadTenant {
  constructor(
    private readonly db: Database,
    private readonly jobs: Jobs,
  ) {}

  run(tenantId: string): Promise<void> {
    return this.db.forTenant(tenantId, async (tx) => {
      const { billingAccount } = await tx.tenant.findFirstOrThrow({
        include: { billingAccount: true },
      })
      if (!billingAccount) throw new Refusal('NO_SUBSCRIPTION')
      const { stripeCustomerId } = billingAccount
      await this.jobs.enqueue(tx, reconcileAccount, { stripeCustomerId })
      await emit(tx, 'billing.reread', {})
    })
  }
}
