import { Injectable } from '@nestjs/common'
import type { ChangeMemberRoleData, TeamMember } from '@repo/contracts'
import { permissionsOf, RevokeAccess } from '#modules/identity'
import { emit } from '#platform/events'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'
import { findChangeableMember } from '../queries/changeable-member.ts'
import { findGrantableRole } from '../queries/grantable-role.ts'
import { asTeamMember, withUserAndRole } from '../queries/team-member.ts'

@Injectable()
export class ChangeMemberRole {
  constructor(
    private readonly team: TeamLock,
    private readonly revokeAccess: RevokeAccess,
  ) {}

  run(caller: Member, userId: string, { roleId }: ChangeMemberRoleData): Promise<TeamMember> {
    return this.team.hold(caller, null, async (tx, actor) => {
      const where = await findChangeableMember(tx, actor, 'changeRole', userId)
      const stillHeld = permissionsOf(await findGrantableRole(tx, actor, roleId))
      await this.revokeAccess.within(tx, {
        cause: 'demotion',
        tenantId: actor.tenantId,
        userIds: [userId],
        stillHeld,
      })
      const member = await tx.membership.update({ ...withUserAndRole, where, data: { roleId } })
      await emit(tx, 'member.role_changed', { userId, roleId, role: member.role.name })
      return asTeamMember(member)
    })
  }
}
