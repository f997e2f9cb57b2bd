import { Injectable } from '@nestjs/common'
import { PaymentGateway } from '#modules/payments'
import { Database, type Transaction } from '#platform/database'
import { Handles, Jobs } from '#platform/jobs'
import type { UsagePeriod } from '../domain/usage-periods.ts'
import { invoiceMissedUsage, settleUsage, type TenantData } from '../dto/jobs.ts'
import { GetUsagePeriods, missedUnits, type InvoicedUsage } from '../queries/get-usage-periods.ts'
import { during, unsettled } from '../queries/unsettled.ts'

/** A period may have millions of events. */
const SLOW = { timeout: 300_000 }

interface Ids {
  tenantId: string
  featureId: string
}

/**
 * Compares each period that is over with what we recorded in it. Stripe leaves usage out when a
 * report is late, when a meter lags behind a change of plan, and when it ends a subscription itself.
 */
@Handles(settleUsage)
@Injectable()
export class SettleUsage {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly getPeriods: GetUsagePeriods,
    private readonly jobs: Jobs,
  ) {}

  async run({ tenantId }: TenantData): Promise<void> {
    const features = await this.db.readTenant(tenantId, (tx) =>
      tx.usageEvent.groupBy({ by: 'featureId', where: unsettled, _max: { occurredAt: true } }),
    )
    for (const { featureId, _max: newest } of features) {
      const invoiced = await this.getPeriods.run(tenantId, featureId)
      for (const id of invoiced?.strandedDrafts ?? []) await this.gateway.invoices.finalise(id)

      const settle = async (tx: Transaction) => {
        for (const period of invoiced?.periods ?? [])
          await this.settle(tx, { tenantId, featureId }, period)
        if (newest.occurredAt) await this.waiveStrays(tx, featureId, invoiced, newest.occurredAt)
      }
      await this.db.forTenant(tenantId, settle, SLOW)
    }
  }

  private async settle(tx: Transaction, ids: Ids, closed: UsagePeriod): Promise<void> {
    if (closed.hasDraft) return
    // Marked before they are counted, so that none is marked and left out.
    const { count } = await tx.usageEvent.updateMany({
      where: { ...unsettled, featureId: ids.featureId, ...during(closed.period) },
      data: { settledAt: new Date() },
    })
    if (count === 0 || (await missedUnits(tx, ids, closed)) === 0) return
    const { priceId, period } = closed
    const times = { start: period.start.getTime(), end: period.end.getTime() }
    await this.jobs.enqueue(tx, invoiceMissedUsage, { ...ids, priceId, ...times })
  }

  /** What is left came after the metered price had ended, before the mirror knew. It is not owed. */
  private async waiveStrays(
    tx: Transaction,
    featureId: string,
    invoiced: InvoicedUsage | null,
    newest: Date,
  ) {
    const periods = invoiced?.periods ?? []
    if (periods.some(({ hasDraft }) => hasDraft)) return
    const closedUntil = new Date(Math.max(0, ...periods.map(({ period }) => period.end.getTime())))
    const occurredAt = invoiced?.isStillMetered ? { lt: closedUntil } : { lte: newest }
    await tx.usageEvent.updateMany({
      where: { ...unsettled, featureId, occurredAt },
      data: { isBillable: false },
    })
  }
}
