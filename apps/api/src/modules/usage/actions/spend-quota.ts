import { randomUUID } from 'node:crypto'
import { Injectable } from '@nestjs/common'
import { StoreUsage, totalUsage } from '#modules/billing'
import type { Member } from '#modules/tenancy'
import { lock, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { readingAfter } from '../domain/grant.ts'
import { Counters } from '../infrastructure/counters.ts'
import { GetGrants } from '../queries/get-grants.ts'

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
    { tenantId }: Member,
    code: string,
    { quantity = 1, idempotencyKey = randomUUID() }: Spending = {},
  ): Promise<void> {
    // Held until commit, so two uses cannot share the last of a quota.
    await lock(tx, `quota:${tenantId}:${code}`)
    if (await tx.usageEvent.count({ where: { feature: { code }, idempotencyKey } })) return
    const { grant, now, period } = await this.grants.require(tx, tenantId, code)
    const { limit, metered } = grant

    if (!metered) {
      if (limit !== null && (await this.count(tx, code)) + quantity > limit)
        throw new Refusal('QUOTA_EXCEEDED')
      return
    }
    if (limit !== null && metered.enforcement === 'hard') {
      const used = await totalUsage(tx, { ...metered, tenantId, period })
      if (readingAfter(metered.aggregation, used, quantity) > limit)
        throw new Refusal('QUOTA_EXCEEDED')
    }
    const { featureId, isBillable } = metered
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
