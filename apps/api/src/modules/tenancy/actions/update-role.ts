import { Injectable } from '@nestjs/common'
import { roleRules, type Permission, type Role, type UpdateRoleData } from '@repo/contracts'
import { changed } from '#modules/audit'
import { permissionsOf, RevokeAccess } from '#modules/identity'
import type { Transaction } from '#platform/database'
import { assertAllowed } from '#platform/errors'
import { emit } from '#platform/events'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'
import { asRole, findCustomRole, refuseTakenName } from '../queries/role.ts'

@Injectable()
export class UpdateRole {
  constructor(
    private readonly team: TeamLock,
    private readonly revokeAccess: RevokeAccess,
  ) {}

  run(caller: Member, id: string, data: UpdateRoleData): Promise<Role> {
    return this.team.hold(caller, 'roles.manage', async (tx, actor) => {
      const before = await findCustomRole(tx, id)
      const added = data.permissions?.filter(
        (permission) => !before.permissions.includes(permission),
      )
      actor.assertCanGrant(added ?? [])

      const stillHeld = data.permissions
      if (stillHeld && !permissionsOf(before).every((held) => stillHeld.includes(held))) {
        assertAllowed(roleRules.for(actor.standing), 'narrow', before)
        await this.demoteHolders(tx, before, stillHeld)
      }
      await emit(tx, 'role.updated', { id, ...changed(before, data) })
      return asRole(await tx.role.update({ where: { id }, data }).catch(refuseTakenName))
    })
  }

  private async demoteHolders(
    tx: Transaction,
    { id, tenantId }: { id: string; tenantId: string },
    stillHeld: Permission[],
  ) {
    const holders = await tx.membership.findMany({ where: { roleId: id } })
    const userIds = holders.map(({ userId }) => userId)
    await this.revokeAccess.within(tx, { cause: 'demotion', tenantId, userIds, stillHeld })
  }
}
