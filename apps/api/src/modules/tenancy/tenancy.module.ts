import { Module } from '@nestjs/common'
import { IdentityModule } from '#modules/identity'
import { AddMember } from './actions/add-member.ts'
import { ChangeMemberRole } from './actions/change-member-role.ts'
import { CreateRole } from './actions/create-role.ts'
import { CreateTenant } from './actions/create-tenant.ts'
import { DeleteRole } from './actions/delete-role.ts'
import { DeleteTenant } from './actions/delete-tenant.ts'
import { EndMembership } from './actions/end-membership.ts'
import { LeaveAllTenants } from './actions/leave-all-tenants.ts'
import { LeaveTeam } from './actions/leave-team.ts'
import { PurgeClosedTenants } from './actions/purge-closed-tenants.ts'
import { RemoveMember } from './actions/remove-member.ts'
import { RestoreTenant } from './actions/restore-tenant.ts'
import { SetSuspension } from './actions/set-suspension.ts'
import { TransferOwnership } from './actions/transfer-ownership.ts'
import { UpdateRole } from './actions/update-role.ts'
import { UpdateTenant } from './actions/update-tenant.ts'
import { MembersController } from './http/members.controller.ts'
import { RolesController } from './http/roles.controller.ts'
import { TenantController } from './http/tenant.controller.ts'
import { TeamLock } from './infrastructure/team-lock.ts'
import { GetMember } from './queries/get-member.ts'
import { GetRole } from './queries/get-role.ts'
import { GetTenant } from './queries/get-tenant.ts'
import { ListMembers } from './queries/list-members.ts'
import { ListRoles } from './queries/list-roles.ts'
import { MembershipPolicy } from './queries/membership-policy.ts'

const exported = [
  AddMember,
  CreateTenant,
  EndMembership,
  LeaveAllTenants,
  ListMembers,
  MembershipPolicy,
  RestoreTenant,
  SetSuspension,
  TeamLock,
  UpdateTenant,
]

@Module({
  imports: [IdentityModule],
  controllers: [MembersController, RolesController, TenantController],
  providers: [
    ...exported,
    ChangeMemberRole,
    CreateRole,
    DeleteRole,
    DeleteTenant,
    GetMember,
    GetRole,
    GetTenant,
    LeaveTeam,
    ListRoles,
    PurgeClosedTenants,
    RemoveMember,
    TransferOwnership,
    UpdateRole,
  ],
  exports: exported,
})
export class TenancyModule {}
