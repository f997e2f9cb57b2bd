import { Injectable } from '@nestjs/common'
import { PaymentGateway, type MissedUsage } from '#modules/payments'
import { Database } from '#platform/database'
import { Handles } from '#platform/jobs'
import { invoiceMissedUsage, type MissedUsageData } from '../dto/jobs.ts'
import { GetUsagePeriods, missedUnits } from '../queries/get-usage-periods.ts'

/** Bills the units of a period that are on no invoice. What is missing is worked out at each try. */
@Handles(invoiceMissedUsage)
@Injectable()
export class InvoiceMissedUsage {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly getPeriods: GetUsagePeriods,
  ) {}

  async run(data: MissedUsageData): Promise<void> {
    const missed = await this.findMissed(data)
    if (!missed) return
    await this.gateway.invoices.billMissedUsage(missed)
    // An earlier try may have left a draft for fewer units.
    if (await this.findMissed(data)) throw new Error('Some usage is still on no invoice')
  }

  private async findMissed({
    priceId,
    start,
    end,
    ...ids
  }: MissedUsageData): Promise<MissedUsage | null> {
    const invoiced = await this.getPeriods.run(ids.tenantId, ids.featureId)
    const closed = invoiced?.periods.find(
      (other) =>
        other.priceId === priceId &&
        other.period.start.getTime() === start &&
        other.period.end.getTime() === end,
    )
    if (!invoiced || !closed) return null
    const units = await this.db.readTenant(ids.tenantId, (tx) => missedUnits(tx, ids, closed))
    return units > 0 ? { ...closed, customerId: invoiced.customerId, units } : null
  }
}
