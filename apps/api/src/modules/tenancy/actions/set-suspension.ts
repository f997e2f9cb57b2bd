import { Injectable } from '@nestjs/common'
import type { SuspendTenantData } from '@repo/contracts'
import { RevokeAccess } from '#modules/identity'
import { Database, type Transaction } from '#platform/database'
import { emit } from '#platform/events'
import { lockTeam } from '../infrastructure/team-lock.ts'

/** Suspension shuts members and keys out, and nothing more: Stripe goes on billing. */
@Injectable()
export class SetSuspension {
  constructor(
    private readonly db: Database,
    private readonly revokeAccess: RevokeAccess,
  ) {}

  suspend(tenantId: string, { reason }: SuspendTenantData): Promise<void> {
    return this.db.forTenant(tenantId, async (tx) => {
      if (await isSuspended(tx, tenantId)) return
      await this.revokeAccess.within(tx, { cause: 'suspension', tenantId })
      await tx.tenant.update({ where: { id: tenantId }, data: { suspendedAt: new Date() } })
      await emit(tx, 'tenant.suspended', { reason })
    })
  }

  restore(tenantId: string): Promise<void> {
    return this.db.forTenant(tenantId, async (tx) => {
      if (!(await isSuspended(tx, tenantId))) return
      await tx.tenant.update({ where: { id: tenantId }, data: { suspendedAt: null } })
      await emit(tx, 'tenant.restored', {})
    })
  }
}

/** The answer holds until commit. */
async function isSuspended(tx: Transaction, tenantId: string): Promise<boolean> {
  await lockTeam(tx, tenantId)
  return (await tx.tenant.findFirstOrThrow()).suspendedAt !== null
}
