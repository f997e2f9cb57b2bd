import { Injectable } from '@nestjs/common'
import type { CreateRoleData, Role } from '@repo/contracts'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'
import { asRole, refuseTakenName } from '../queries/role.ts'

const MAX_ROLES = 200

@Injectable()
export class CreateRole {
  constructor(private readonly team: TeamLock) {}

  run(caller: Member, data: CreateRoleData): Promise<Role> {
    return this.team.hold(caller, 'roles.manage', async (tx, actor) => {
      actor.assertCanGrant(data.permissions)
      if ((await tx.role.count({ where: { builtIn: null } })) >= MAX_ROLES) {
        throw new Refusal('TOO_MANY_ROLES', { values: { max: MAX_ROLES } })
      }

      const role = await tx.role.create({ data }).catch(refuseTakenName)
      await emit(tx, 'role.created', role)
      return asRole(role)
    })
  }
}
