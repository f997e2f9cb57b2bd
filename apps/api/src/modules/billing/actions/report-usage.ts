import { Injectable } from '@nestjs/common'
import { billedMeterOf } from '#modules/catalog'
import { PaymentGateway } from '#modules/payments'
import { Database, type Transaction } from '#platform/database'
import { Handles } from '#platform/jobs'
import { Log } from '#platform/logging'
import { nowBy } from '../domain/clock.ts'
import { reportUsage, type ReportUsageData } from '../dto/jobs.ts'
import { ReportingLease } from '../infrastructure/reporting-lease.ts'
import { during, unsettled } from '../queries/unsettled.ts'

/** Stripe recognises a repeated report for a day. */
const SAFE_TO_REPEAT_MS = 23 * 3_600_000

const unreported = { ...unsettled, reportedAt: null }

/** Sends usage to Stripe's meters, never twice. What a meter misses is found by SettleUsage. */
@Handles(reportUsage)
@Injectable()
export class ReportUsage {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly lease: ReportingLease,
    private readonly log: Log,
  ) {}

  async run({ tenantId, eventId }: ReportUsageData): Promise<void> {
    if (!(await this.reportUpTo(tenantId, eventId))) {
      throw new Error('Another worker is still reporting the usage of this tenant')
    }
  }

  /** Before a metered price ends, so that its last invoice is as complete as it can be. */
  async flush(tenantId: string): Promise<void> {
    await this.reportUpTo(tenantId)
  }

  private async reportUpTo(tenantId: string, id?: string): Promise<boolean> {
    const last = await this.db.readTenant(tenantId, (tx) =>
      tx.usageEvent.findFirst({ where: { ...unreported, id }, orderBy: { id: 'desc' } }),
    )
    return !last || this.lease.repeat(tenantId, () => this.reportNext(tenantId, last.id))
  }

  private async reportNext(tenantId: string, lastId: string): Promise<boolean> {
    const batch = await this.db.forTenant(tenantId, (tx) => this.claimBatch(tx, lastId))
    if (!batch) return false
    const refusal = batch.use && (await this.gateway.prices.reportUse(batch.use))
    if (refusal) this.log.warn({ reason: refusal.refusedFor }, 'A Stripe meter refused usage')
    await this.db.forTenant(tenantId, (tx) =>
      tx.usageEvent.updateMany({ where: batch.where, data: { reportedAt: new Date() } }),
    )
    return true
  }

  /**
   * A batch is one feature's events of one second, since Stripe may end a period after any. It is
   * stored before it is sent, so that a retry is the same report.
   */
  private async claimBatch(tx: Transaction, lastId: string) {
    const first = await tx.usageEvent.findFirst({
      where: { ...unreported, id: { lte: lastId } },
      orderBy: { id: 'asc' },
      include: { feature: true },
    })
    if (!first) return undefined
    const { featureId, occurredAt } = first
    const meter = billedMeterOf(first.feature)
    const reportId = first.reportId ?? first.id
    const sameSecond = { featureId, ...during(secondOf(occurredAt)) }
    if (!first.reportId) {
      // A meter that counts events needs each of them.
      const id = meter?.aggregation === 'count' ? first.id : undefined
      const unclaimed = { ...unreported, ...sameSecond, id, reportId: null }
      await tx.usageEvent.updateMany({ where: unclaimed, data: { reportId } })
    }

    const where = { ...sameSecond, reportId }
    const { stripeCustomerId: customerId, clockFrozenAt } =
      await tx.billingAccount.findFirstOrThrow()
    const age = nowBy(clockFrozenAt).getTime() - occurredAt.getTime()
    if (!meter || (first.reportId && age > SAFE_TO_REPEAT_MS)) return { where }

    const events = await tx.usageEvent.findMany({
      where,
      orderBy: [{ occurredAt: 'asc' }, { id: 'asc' }],
    })
    const counted = meter.aggregation === 'last' ? events.slice(-1) : events
    const quantity = counted.reduce((sum, event) => sum + event.quantity, 0)
    return { where, use: { id: reportId, customerId, meterKey: meter.key, quantity, occurredAt } }
  }
}

function secondOf(moment: Date) {
  const start = moment.getTime() - moment.getUTCMilliseconds()
  return { start: new Date(start), end: new Date(start + 1000) }
}
