import { Controller } from '@nestjs/common'
import { routes } from '@repo/contracts'
import type {
  ChangeMemberRoleData,
  ListMembersFilters,
  TransferOwnershipData,
} from '@repo/contracts'
import { Actor, Body, Param, Query, Route } from '#platform/http'
import { ChangeMemberRole } from '../actions/change-member-role.ts'
import { LeaveTeam } from '../actions/leave-team.ts'
import { RemoveMember } from '../actions/remove-member.ts'
import { TransferOwnership } from '../actions/transfer-ownership.ts'
import type { Member } from '../domain/member.ts'
import { GetMember } from '../queries/get-member.ts'
import { ListMembers } from '../queries/list-members.ts'

@Controller()
export class MembersController {
  constructor(
    private readonly listMembers: ListMembers,
    private readonly changeMemberRole: ChangeMemberRole,
    private readonly removeMember: RemoveMember,
    private readonly leaveTeam: LeaveTeam,
    private readonly transferOwnership: TransferOwnership,
    private readonly getMember: GetMember,
  ) {}

  @Route(routes.listMembers)
  list(@Actor() actor: Member, @Query() filters: ListMembersFilters) {
    return this.listMembers.run(actor, filters)
  }

  @Route(routes.getMember)
  get(@Actor() actor: Member, @Param('userId') userId: string) {
    return this.getMember.run(actor, userId)
  }

  @Route(routes.changeMemberRole)
  changeRole(
    @Actor() actor: Member,
    @Param('userId') userId: string,
    @Body() data: ChangeMemberRoleData,
  ) {
    return this.changeMemberRole.run(actor, userId, data)
  }

  @Route(routes.removeMember)
  remove(@Actor() actor: Member, @Param('userId') userId: string) {
    return this.removeMember.run(actor, userId)
  }

  @Route(routes.leaveTeam)
  leave(@Actor() actor: Member) {
    return this.leaveTeam.run(actor)
  }

  @Route(routes.transferOwnership)
  transfer(@Actor() actor: Member, @Body() data: TransferOwnershipData) {
    return this.transferOwnership.run(actor, data)
  }
}
