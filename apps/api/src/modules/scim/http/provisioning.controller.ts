import { Controller } from '@nestjs/common'
import { routes, type ListScimGroupsFilters, type MapScimGroupData } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Actor, Body, Param, Query, Route } from '#platform/http'
import { ManageTokens } from '../actions/manage-tokens.ts'
import { MapGroup } from '../actions/map-group.ts'
import { GetProvisioning } from '../queries/get-provisioning.ts'

@Controller()
export class ProvisioningController {
  constructor(
    private readonly provisioning: GetProvisioning,
    private readonly tokens: ManageTokens,
    private readonly mapGroup: MapGroup,
  ) {}

  @Route(routes.listScimTokens)
  listTokens(@Actor() actor: Member) {
    return this.provisioning.tokens(actor)
  }

  @Route(routes.createScimToken)
  createToken(@Actor() actor: Member) {
    return this.tokens.create(actor)
  }

  @Route(routes.revokeScimToken)
  revokeToken(@Actor() actor: Member, @Param('scimTokenId') id: string) {
    return this.tokens.delete(actor, id)
  }

  @Route(routes.listScimGroups)
  listGroups(@Actor() actor: Member, @Query() filters: ListScimGroupsFilters) {
    return this.provisioning.groups(actor, filters)
  }

  @Route(routes.mapScimGroup)
  map(@Actor() actor: Member, @Param('scimGroupId') id: string, @Body() data: MapScimGroupData) {
    return this.mapGroup.run(actor, id, data)
  }
}
