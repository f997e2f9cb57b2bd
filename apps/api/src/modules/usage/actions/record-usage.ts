import { Injectable } from '@nestjs/common'
import type { RecordUsageData } from '@repo/contracts'
import { meterOf } from '#modules/catalog'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { InvalidInput, Refusal } from '#platform/errors'
import { SpendQuota } from './spend-quota.ts'

@Injectable()
export class RecordUsage {
  constructor(
    private readonly db: Database,
    private readonly spendQuota: SpendQuota,
  ) {}

  run(actor: Member, { code, ...spending }: RecordUsageData): Promise<void> {
    return this.db.forTenant(actor.tenantId, async (tx) => {
      const feature = await tx.feature.findUnique({ where: { code } })
      const meter = feature && meterOf(feature)
      if (!meter) throw new InvalidInput('code', 'validation.notMetered')
      if (!meter.customerReported) throw new Refusal('METER_NOT_CUSTOMER_REPORTED')

      await this.spendQuota.within(tx, actor, code, spending)
    })
  }
}
