import { Injectable } from '@nestjs/common'
import { mailboxOf } from '@repo/contracts'
import { MarkEmailVerified, permissionsOf } from '#modules/identity'
import { AddMember } from '#modules/tenancy'
import { SystemDatabase, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import type { Invitation } from '#prisma'
import { GetTeamStats } from '../queries/get-team-stats.ts'
import { lockPendingInvitation } from '../infrastructure/lock-pending-invitation.ts'

@Injectable()
export class AcceptInvitation {
  constructor(
    private readonly system: SystemDatabase,
    private readonly stats: GetTeamStats,
    private readonly addMember: AddMember,
    private readonly markVerified: MarkEmailVerified,
  ) {}

  run(userId: string, token: string): Promise<void> {
    return this.system.transaction((tx) => this.within(tx, userId, token))
  }

  async within(tx: Transaction, userId: string, token: string): Promise<void> {
    const { id, tenantId, roleId, email, invitedById } = await lockPendingInvitation(tx, token)
    const user = await tx.user.findUniqueOrThrow({ where: { id: userId } })
    if (mailboxOf(user.email) !== mailboxOf(email))
      throw new Refusal('INVITATION_FOR_ANOTHER_ADDRESS')

    const { suspendedAt } = await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } })
    if (suspendedAt) throw new Refusal('TENANT_SUSPENDED')

    if (await tx.membership.count({ where: { tenantId, userId } }))
      throw new Refusal('ALREADY_MEMBER')
    if (!(await couldStillBeSent(tx, { tenantId, roleId, invitedById })))
      throw new Refusal('INVITATION_NOT_PENDING')

    // The invitation holds a seat, but the plan may have shrunk or ended since.
    const { members, limit } = await this.stats.within(tx, tenantId)
    if (limit !== null && members >= limit) throw new Refusal('SEAT_LIMIT_REACHED')

    await this.addMember.within(tx, { tenantId, userId, roleId })
    await tx.invitation.update({ where: { id }, data: { state: 'accepted' } })
    await this.markVerified.within(tx, userId)
  }
}

/** Losing the right revokes one's invitations. This also stops those of an earlier release, and those to a role that has grown. */
async function couldStillBeSent(
  tx: Transaction,
  {
    tenantId,
    roleId,
    invitedById: userId,
  }: Pick<Invitation, 'tenantId' | 'roleId' | 'invitedById'>,
) {
  if (!userId) return false
  const ofSender = await tx.role.findFirst({
    where: { tenantId, memberships: { some: { userId, user: { disabledAt: null } } } },
  })
  const held = ofSender ? permissionsOf(ofSender) : []
  const granted = permissionsOf(await tx.role.findUniqueOrThrow({ where: { id: roleId } }))
  return held.includes('team.invite') && granted.every((permission) => held.includes(permission))
}
