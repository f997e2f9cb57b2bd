import { randomUUID } from 'node:crypto'
import { Injectable } from '@nestjs/common'
import { StoreUsage } from '#modules/billing'
import type { Member } from '#modules/tenancy'
import { lock, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import type { Grant } from '../domain/grant.ts'
import type { Period } from '../domain/period.ts'
import { Counters } from '../infrastructure/counters.ts'
import { GetGrants } from '../queries/get-grants.ts'
import { runningTotal } from './running-total.ts'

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
    // Held until commit, so two uses cannot share the last of a quota.
    await lock(tx, `quota:${tenantId}:${code}`)
    if (await isRepeat(tx, { tenantId, code, idempotencyKey })) return
    const { grant, now, period } = await this.grants.require(tx, tenantId, code)
    const { limit, metered } = grant

    if (!metered) {
      if (limit !== null && (await this.count(tx, code)) + quantity > limit)
        throw new Refusal('QUOTA_EXCEEDED')
      return
    }
    const { featureId, isBillable, enforcement } = metered
    if (isBillable && impersonation) throw new Refusal('NOT_WHILE_IMPERSONATING')

    if (limit !== null && enforcement === 'hard') {
      const { used, adds } = await reading(tx, tenantId, metered, { period, quantity })
      // A quota that is spent stores nothing more, not even a quantity of 0.
      if (used >= limit || used + adds > limit) throw new Refusal('QUOTA_EXCEEDED')
    }

    await this.storeUsage.within(tx, {
      featureId,
      quantity,
      idempotencyKey,
      isBillable,
      occurredAt: now,
    })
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

async function reading(
  tx: Transaction,
  tenantId: string,
  { aggregation, featureId }: NonNullable<Grant['metered']>,
  { period, quantity }: { period: Period; quantity: number },
) {
  // Each event of these stands alone: a value that was over the quota does not stop a smaller one.
  if (aggregation === 'max' || aggregation === 'last') return { used: 0, adds: quantity }

  const total = await runningTotal(tx, { tenantId, featureId }, period)
  return { used: total[aggregation], adds: aggregation === 'sum' ? quantity : 1 }
}
