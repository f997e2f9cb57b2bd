import { Module } from '@nestjs/common'
import { IdentityModule } from '#modules/identity'
import { SsoModule } from '#modules/sso'
import { TenancyModule } from '#modules/tenancy'
import { AssignRoles } from './actions/assign-roles.ts'
import { ManageTokens } from './actions/manage-tokens.ts'
import { MapGroup } from './actions/map-group.ts'
import { ProvisionGroups } from './actions/provision-groups.ts'
import { ProvisionUsers } from './actions/provision-users.ts'
import { UseToken } from './actions/use-token.ts'
import { ProvisioningController } from './http/provisioning.controller.ts'
import { ScimEndpoints } from './http/scim-endpoints.ts'
import { FindResources } from './queries/find-resources.ts'
import { GetProvisioning } from './queries/get-provisioning.ts'

@Module({
  imports: [IdentityModule, SsoModule, TenancyModule],
  controllers: [ProvisioningController],
  providers: [
    AssignRoles,
    FindResources,
    GetProvisioning,
    ManageTokens,
    MapGroup,
    ProvisionGroups,
    ProvisionUsers,
    ScimEndpoints,
    UseToken,
  ],
})
export class ScimModule {}
