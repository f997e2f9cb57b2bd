import { Injectable } from '@nestjs/common'
import { permissions, type MapScimGroupData, type ScimGroup } from '@repo/contracts'
import { findGrantableRole, lockTeam, type Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { emit } from '#platform/events'
import { AssignRoles } from './assign-roles.ts'

@Injectable()
export class MapGroup {
  constructor(
    private readonly db: Database,
    private readonly roles: AssignRoles,
  ) {}

  run(actor: Member, id: string, { roleId }: MapScimGroupData): Promise<ScimGroup> {
    const caller = { tenantId: actor.tenantId, held: permissions.filter((one) => actor.can(one)) }
    return this.db.forTenant(
      actor.tenantId,
      async (tx) => {
        await lockTeam(tx, actor.tenantId)
        const before = await tx.scimGroup.findUniqueOrThrow({
          where: { id },
          include: { members: true },
        })
        if (roleId) await findGrantableRole(tx, actor, roleId)
        const group = await tx.scimGroup.update({ where: { id }, data: { roleId } })
        if (roleId !== before.roleId)
          await this.roles.within(
            tx,
            caller,
            before.members.map(({ scimUserId }) => scimUserId),
          )
        await emit(tx, 'scim_group.mapped', group)
        return { ...group, memberCount: before.members.length }
      },
      { timeout: 120_000 },
    )
  }
}
