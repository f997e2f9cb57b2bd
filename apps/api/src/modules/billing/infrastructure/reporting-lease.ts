import { setTimeout as sleep } from 'node:timers/promises'
import { Injectable } from '@nestjs/common'
import { Database } from '#platform/database'

/** Longer than a call to Stripe with all its retries. */
const LEASE_MS = 60_000
const WAIT_MS = 5000
const POLL_MS = 50

/**
 * Stripe takes one call at a time for a customer and a meter. Unlike a lock, a lease keeps no
 * transaction open while Stripe responds.
 */
@Injectable()
export class ReportingLease {
  constructor(private readonly db: Database) {}

  /** Repeats `step` until it gives false, while nobody else does. False if someone else kept it. */
  async repeat(tenantId: string, step: () => Promise<boolean>): Promise<boolean> {
    const giveUpAt = Date.now() + WAIT_MS
    while (!(await this.take(tenantId))) {
      if (Date.now() > giveUpAt) return false
      await sleep(POLL_MS)
    }
    try {
      while (await step()) await this.set(tenantId, new Date(Date.now() + LEASE_MS))
      return true
    } finally {
      await this.set(tenantId, null)
    }
  }

  private async take(tenantId: string): Promise<boolean> {
    const { count } = await this.db.forTenant(tenantId, (tx) =>
      tx.billingAccount.updateMany({
        where: { OR: [{ reportingUntil: null }, { reportingUntil: { lt: new Date() } }] },
        data: { reportingUntil: new Date(Date.now() + LEASE_MS) },
      }),
    )
    return count > 0
  }

  private async set(tenantId: string, reportingUntil: Date | null): Promise<void> {
    await this.db.forTenant(tenantId, (tx) =>
      tx.billingAccount.updateMany({ data: { reportingUntil } }),
    )
  }
}
