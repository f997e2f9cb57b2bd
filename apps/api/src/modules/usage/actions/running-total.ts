import { totalUsage } from '#modules/billing'
import type { Transaction } from '#platform/database'
import type { Period } from '../domain/period.ts'

/** Call it under the quota's lock. The events are added up only when the period has changed. */
export async function runningTotal(
  tx: Transaction,
  ids: { tenantId: string; featureId: string },
  { start, end }: Period,
): Promise<{ sum: number; count: number }> {
  const period = { periodStart: start, periodEnd: end }
  const stored = await tx.usageTotal.findFirst({ where: { ...ids, ...period } })
  if (stored) return { sum: Number(stored.sum), count: Number(stored.count) }

  const window = { ...ids, period: { start, end } }
  const total = {
    sum: await totalUsage(tx, { ...window, aggregation: 'sum' }),
    count: await totalUsage(tx, { ...window, aggregation: 'count' }),
  }
  await tx.usageTotal.deleteMany({ where: ids })
  await tx.usageTotal.create({ data: { ...ids, ...period, ...total } })
  return total
}
