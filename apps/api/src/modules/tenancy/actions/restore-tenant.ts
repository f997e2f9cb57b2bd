import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import { lock, SystemDatabase, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Mailer } from '#platform/mail'
import type { Tenant } from '#prisma'
import { GRACE_DAYS, startOfGrace } from '../domain/closing.ts'
import { lockTeam } from '../infrastructure/team-lock.ts'
import { MembershipPolicy } from '../queries/membership-policy.ts'
import { EndMembership } from './end-membership.ts'
import { SetSuspension } from './set-suspension.ts'

/** Opens a tenant that is closed or suspended. A subscription that ended with its closing stays ended. */
@Injectable()
export class RestoreTenant {
  constructor(
    private readonly system: SystemDatabase,
    private readonly suspension: SetSuspension,
    private readonly policy: MembershipPolicy,
    private readonly endMembership: EndMembership,
    private readonly mailer: Mailer,
  ) {}

  async run(tenantId: string): Promise<void> {
    const wasClosed = await this.system.transaction((tx) => this.reopen(tx, tenantId))
    if (!wasClosed) await this.suspension.restore(tenantId)
  }

  private async reopen(tx: Transaction, tenantId: string): Promise<boolean> {
    await lockTeam(tx, tenantId)
    const where = { id: tenantId }
    const tenant = await tx.tenant.findUniqueOrThrow({ where, include: { owner: true } })
    if (!tenant.deletedAt) return false
    if (tenant.deletedAt < startOfGrace()) {
      throw new Refusal('TENANT_NOT_RESTORABLE', { values: { days: GRACE_DAYS } })
    }

    if (tenant.owner.disabledAt) throw new Refusal('OWNER_DISABLED')
    if (this.policy.isSingle) await this.dropThoseWhoMovedOn(tx, tenant)
    await tx.tenant.update({ where, data: { deletedAt: null, suspendedAt: null } })
    await emit(tx, 'tenant.restored', {}, { tenantId })

    const values = { tenant: tenant.name }
    await this.mailer.send(tx, {
      to: tenant.owner,
      name: 'tenantReopened',
      values,
      page: pages.dashboard,
    })
    return true
  }

  private async dropThoseWhoMovedOn(tx: Transaction, { id: tenantId, ownerId }: Tenant) {
    const members = await tx.membership.findMany({
      where: { tenantId },
      orderBy: { userId: 'asc' },
    })
    for (const { userId } of members) {
      await lock(tx, `memberships:${userId}`)
      if (await this.policy.mayJoin(tx, userId, tenantId)) continue
      if (userId === ownerId) throw new Refusal('USER_BELONGS_TO_ANOTHER_TENANT')

      await this.endMembership.within(tx, tenantId, userId)
      await emit(tx, 'member.left', { userId }, { tenantId })
    }
  }
}
