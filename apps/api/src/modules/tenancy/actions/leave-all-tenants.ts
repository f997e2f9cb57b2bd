import { Injectable } from '@nestjs/common'
import { RevokeAccess } from '#modules/identity'
import { lock, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { lockTeam } from '../infrastructure/team-lock.ts'

/** For erasing an account. The tenants that the user owns are deleted at once, with their data. */
@Injectable()
export class LeaveAllTenants {
  constructor(private readonly revokeAccess: RevokeAccess) {}

  /** Takes a system transaction. */
  async within(tx: Transaction, userId: string): Promise<void> {
    const memberships = () =>
      tx.membership.findMany({ where: { userId }, orderBy: { tenantId: 'asc' } })
    for (const { tenantId } of await memberships()) await lockTeam(tx, tenantId)
    await lock(tx, `memberships:${userId}`)

    const withOthers = { deletedAt: null, memberships: { some: { userId: { not: userId } } } }
    // A suspended tenant may be evidence, so only a platform admin can let it go.
    const kept = await tx.tenant.count({
      where: { ownerId: userId, OR: [withOthers, { suspendedAt: { not: null } }] },
    })
    if (kept) throw new Refusal('OWNS_TENANT')

    // Under the teams' locks, which every other change to their invitations and keys takes first.
    await this.revokeAccess.within(tx, { cause: 'erasure', userId })
    await tx.tenant.deleteMany({ where: { ownerId: userId } })
    for (const { tenantId } of await memberships()) {
      await emit(tx, 'member.left', { userId }, { tenantId })
    }
    await tx.membership.deleteMany({ where: { userId } })
  }
}
