import { Injectable } from '@nestjs/common'
import { Database } from '#platform/database'
import { emit } from '#platform/events'
import { Handles } from '#platform/jobs'
import { sendBillingNotices, type TenantData } from '../dto/jobs.ts'
import { dueNotices } from '../queries/due-notices.ts'

/** Notifies those who manage billing, once for each trial, invoice or subscription. */
@Handles(sendBillingNotices)
@Injectable()
export class SendBillingNotices {
  constructor(private readonly db: Database) {}

  run({ tenantId }: TenantData): Promise<void> {
    return this.db.forTenant(tenantId, async (tx) => {
      for (const { name, about, values } of await dueNotices(tx, tenantId)) {
        const noted = await tx.billingNotice.createMany({
          data: { name, about },
          skipDuplicates: true,
        })
        if (!noted.count) continue
        if (name === 'trialEnding')
          await emit(tx, 'billing.trial_ending', { days: values?.days ?? 1 })
        else
          await emit(
            tx,
            name === 'paymentFailed' ? 'billing.payment_failed' : 'billing.subscription_ended',
            {},
          )
      }
    })
  }
}
