import { lockTeam } from '#modules/tenancy'
import type { SystemDatabase, Transaction } from '#platform/database'

/** A provider sends requests in parallel. Each tenant's are serialised, with its other changes to the team. */
export function inTurn<Result>(
  system: SystemDatabase,
  tenantId: string,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return system.transaction(
    async (tx) => {
      await lockTeam(tx, tenantId)
      return work(tx)
    },
    { timeout: 120_000 },
  )
}
