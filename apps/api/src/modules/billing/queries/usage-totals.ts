import type { Meter } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { Prisma } from '#prisma'

export interface UsageWindow {
  tenantId: string
  featureId: string
  aggregation: Meter['aggregation']
  period: { start: Date; end: Date }
  onlyBillable?: boolean
  /** Leaves out what was free, and what a change of plan has already invoiced. */
  onlyUnbilled?: boolean
}

const aggregates = {
  sum: Prisma.sql`sum(quantity)`,
  count: Prisma.sql`count(*)`,
  max: Prisma.sql`max(quantity)`,
  last: Prisma.sql`(array_agg(quantity ORDER BY occurred_at DESC, id DESC))[1]`,
}

export async function totalUsage(tx: Transaction, window: UsageWindow): Promise<number> {
  const [row] = await tx.$queryRaw<{ used: number | null }[]>`
    SELECT (${aggregates[window.aggregation]})::float8 AS used ${eventsIn(window)}`
  return row?.used ?? 0
}

export function dailyUsage(tx: Transaction, window: UsageWindow) {
  return tx.$queryRaw<{ date: string; used: number }[]>`
    SELECT to_char(occurred_at AT TIME ZONE 'UTC', 'YYYY-MM-DD') AS date,
           (${aggregates[window.aggregation]})::float8 AS used
    ${eventsIn(window)} GROUP BY 1 ORDER BY 1`
}

function eventsIn({
  tenantId,
  featureId,
  period,
  onlyBillable = false,
  onlyUnbilled = false,
}: UsageWindow) {
  return Prisma.sql`
    FROM usage_events
    WHERE tenant_id = ${tenantId}::uuid AND feature_id = ${featureId}::uuid
      AND occurred_at >= ${period.start} AND occurred_at < ${period.end}
      AND (is_billable OR NOT ${onlyBillable})
      AND (is_billable AND settled_at IS NULL OR NOT ${onlyUnbilled})`
}
