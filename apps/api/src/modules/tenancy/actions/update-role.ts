import { Injectable } from '@nestjs/common'
import type { Role, UpdateRoleData } from '@repo/contracts'
import { changed } from '#modules/audit'
import { emit } from '#platform/events'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'
import { asRole, findCustomRole, refuseTakenName } from '../queries/role.ts'

@Injectable()
export class UpdateRole {
  constructor(private readonly team: TeamLock) {}

  run(caller: Member, id: string, data: UpdateRoleData): Promise<Role> {
    return this.team.hold(caller, 'roles.manage', async (tx, actor) => {
      const before = await findCustomRole(tx, id)
      const added = data.permissions?.filter(
        (permission) => !before.permissions.includes(permission),
      )
      actor.assertCanGrant(added ?? [])
      await emit(tx, 'role.updated', { id, ...changed(before, data) })
      return asRole(await tx.role.update({ where: { id }, data }).catch(refuseTakenName))
    })
  }
}
