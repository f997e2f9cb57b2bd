import { randomUUID } from 'node:crypto'
import { Injectable } from '@nestjs/common'
import type { Meter } from '@repo/contracts'
import { StoreUsage } from '#modules/billing'
import type { Member } from '#modules/tenancy'
import type { Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { Counters } from '../infrastructure/counters.ts'
import { GetGrants } from '../queries/get-grants.ts'
import { quotaPeriod } from '../queries/quota-period.ts'
import { announceThresholds } from './announce-thresholds.ts'
import { lockQuota, RunningTotals, type Tally } from './running-totals.ts'

interface Spending {
  quantity?: number
  /** A metered use with a key that was seen before is not counted again. */
  idempotencyKey?: string
}

@Injectable()
export class SpendQuota {
  constructor(
    private readonly grants: GetGrants,
    private readonly counters: Counters,
    private readonly storeUsage: StoreUsage,
    private readonly totals: RunningTotals,
  ) {}

  /**
   * Call it in the action's transaction, before the write. It records the use of a metered feature,
   * or checks that one more fits a counted one, and is undone if the action fails.
   */
  async within(
    tx: Transaction,
    { tenantId, impersonation }: Member,
    code: string,
    { quantity = 1, idempotencyKey = randomUUID() }: Spending = {},
  ): Promise<void> {
    await lockQuota(tx, tenantId, code)
    if (await isRepeat(tx, { tenantId, code, idempotencyKey })) return
    const { grant, standing } = await this.grants.require(tx, tenantId, code)
    const { limit, metered } = grant

    if (!metered) {
      if (limit === null) return
      const before = await this.count(tx, code)
      if (before + quantity > limit) throw new Refusal('QUOTA_EXCEEDED')
      await announceThresholds(tx, grant, {
        before,
        after: before + quantity,
        period: standing.period,
      })
      return
    }
    const { featureId, isBillable, enforcement } = metered
    if (isBillable && impersonation) throw new Refusal('NOT_WHILE_IMPERSONATING')

    if (limit !== null && enforcement !== 'none') {
      const tally = { tenantId, featureId, code, period: await quotaPeriod(tx, standing, metered) }
      const { fits, isNew, ...use } = await this.measure(tx, tally, metered, { quantity, limit })
      if (!fits && enforcement === 'hard') {
        if (isNew) this.totals.keepAfterRefusal(tally)
        throw new Refusal('QUOTA_EXCEEDED')
      }
      await announceThresholds(tx, grant, { ...use, period: tally.period })
    }
    await this.storeUsage.within(tx, {
      featureId,
      quantity,
      idempotencyKey,
      isBillable,
      occurredAt: standing.now,
    })
  }

  private async measure(
    tx: Transaction,
    tally: Tally,
    { aggregation }: Meter,
    { quantity, limit }: { quantity: number; limit: number },
  ) {
    // Each event of these stands alone: a value that was over the quota does not stop a smaller one.
    if (aggregation === 'max' || aggregation === 'last')
      return { before: 0, after: quantity, fits: quantity <= limit, isNew: false }

    const total = await this.totals.within(tx, tally)
    const before = total[aggregation]
    const after = before + (aggregation === 'sum' ? quantity : 1)
    // A quota that is spent stores nothing more, not even a quantity of 0.
    return { before, after, fits: after <= limit && before < limit, isNew: total.isNew }
  }

  private count(tx: Transaction, code: string): Promise<number> {
    const counter = this.counters.of(code)
    if (counter) return counter.count(tx)
    throw new Error(`The quota ${code} has no meter in the catalog and no provider marked @Counts`)
  }
}

/** By the whole of the unique key, so that the lookup does not grow with the events. */
async function isRepeat(
  tx: Transaction,
  { code, ...key }: { tenantId: string; code: string; idempotencyKey: string },
) {
  const feature = await tx.feature.findUnique({ where: { code }, select: { id: true } })
  if (!feature) return false
  return (await tx.usageEvent.count({ where: { ...key, featureId: feature.id } })) > 0
}
