import { Injectable } from '@nestjs/common'
import { totalUsage } from '#modules/billing'
import { Database, lock, type Transaction } from '#platform/database'
import { Log } from '#platform/logging'
import type { Period } from '../domain/period.ts'

export interface Tally {
  tenantId: string
  featureId: string
  code: string
  period: Period
}

/** Held until commit, so two uses cannot share the last of a quota. */
export function lockQuota(tx: Transaction, tenantId: string, code: string): Promise<void> {
  return lock(tx, `quota:${tenantId}:${code}`)
}

@Injectable()
export class RunningTotals {
  private readonly beingKept = new Set<string>()

  constructor(
    private readonly db: Database,
    private readonly log: Log,
  ) {}

  /** Call it under the quota's lock. The events are added up only when the period has changed. */
  async within(tx: Transaction, { tenantId, featureId, period }: Tally) {
    const ids = { tenantId, featureId }
    const key = { ...ids, periodStart: period.start, periodEnd: period.end }
    const stored = await tx.usageTotal.findFirst({ where: key })
    if (stored) return { sum: Number(stored.sum), count: Number(stored.count), isNew: false }

    const total = {
      sum: await totalUsage(tx, { ...ids, period, aggregation: 'sum' }),
      count: await totalUsage(tx, { ...ids, period, aggregation: 'count' }),
    }
    await tx.usageTotal.deleteMany({ where: ids })
    await tx.usageTotal.create({ data: { ...key, ...total } })
    return { ...total, isNew: true }
  }

  /** A refusal undoes a new total. This stores it again afterwards, or every refusal would add up the events. */
  keepAfterRefusal(tally: Tally): void {
    const key = tally.tenantId + tally.featureId
    if (this.beingKept.has(key)) return
    this.beingKept.add(key)

    this.db
      .forTenant(tally.tenantId, async (tx) => {
        await lockQuota(tx, tally.tenantId, tally.code)
        await this.within(tx, tally)
      })
      .catch((err: unknown) => this.log.warn({ err }, 'A quota’s total could not be stored'))
      .finally(() => this.beingKept.delete(key))
  }
}
