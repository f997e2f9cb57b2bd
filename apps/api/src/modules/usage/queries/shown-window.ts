import type { Transaction } from '#platform/database'
import type { Grant } from '../domain/grant.ts'
import { quotaPeriod, type Standing } from './quota-period.ts'

/** The events behind a figure that a customer sees: for a billed feature, those that the next invoice will have. */
export async function shownWindow(
  tx: Transaction,
  tenantId: string,
  standing: Standing,
  metered: NonNullable<Grant['metered']>,
) {
  return metered.isBillable
    ? { ...metered, tenantId, period: standing.period, onlyUnbilled: true }
    : { ...metered, tenantId, period: await quotaPeriod(tx, standing, metered) }
}
