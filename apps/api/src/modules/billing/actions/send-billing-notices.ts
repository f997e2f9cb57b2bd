import { Injectable } from '@nestjs/common'
import { Database } from '#platform/database'
import { Handles } from '#platform/jobs'
import { sendBillingNotices, type TenantData } from '../dto/jobs.ts'
import { dueNotices } from '../queries/due-notices.ts'
import { MailBillingManagers } from './mail-billing-managers.ts'

/** Mails those who manage billing, once for each trial, invoice or subscription. */
@Handles(sendBillingNotices)
@Injectable()
export class SendBillingNotices {
  constructor(
    private readonly db: Database,
    private readonly mailManagers: MailBillingManagers,
  ) {}

  run({ tenantId }: TenantData): Promise<void> {
    return this.db.forTenant(tenantId, async (tx) => {
      for (const { name, about, values } of await dueNotices(tx, tenantId)) {
        const noted = await tx.billingNotice.createMany({
          data: { name, about },
          skipDuplicates: true,
        })
        if (noted.count) await this.mailManagers.within(tx, name, values)
      }
    })
  }
}
