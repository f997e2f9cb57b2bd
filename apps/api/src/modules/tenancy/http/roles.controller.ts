import { Controller } from '@nestjs/common'
import { routes, type CreateRoleData, type UpdateRoleData } from '@repo/contracts'
import { Actor, Body, Param, Route } from '#platform/http'
import { CreateRole } from '../actions/create-role.ts'
import { DeleteRole } from '../actions/delete-role.ts'
import { UpdateRole } from '../actions/update-role.ts'
import type { Member } from '../domain/member.ts'
import { GetRole } from '../queries/get-role.ts'
import { ListRoles } from '../queries/list-roles.ts'

@Controller()
export class RolesController {
  constructor(
    private readonly listRoles: ListRoles,
    private readonly createRole: CreateRole,
    private readonly updateRole: UpdateRole,
    private readonly deleteRole: DeleteRole,
    private readonly getRole: GetRole,
  ) {}

  @Route(routes.listRoles)
  list(@Actor() actor: Member) {
    return this.listRoles.run(actor)
  }

  @Route(routes.getRole)
  get(@Actor() actor: Member, @Param('roleId') id: string) {
    return this.getRole.run(actor, id)
  }

  @Route(routes.createRole)
  create(@Actor() actor: Member, @Body() data: CreateRoleData) {
    return this.createRole.run(actor, data)
  }

  @Route(routes.updateRole)
  update(@Actor() actor: Member, @Param('roleId') id: string, @Body() data: UpdateRoleData) {
    return this.updateRole.run(actor, id, data)
  }

  @Route(routes.deleteRole)
  delete(@Actor() actor: Member, @Param('roleId') id: string) {
    return this.deleteRole.run(actor, id)
  }
}
