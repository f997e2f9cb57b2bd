import { Injectable } from '@nestjs/common'
import { permissionsOfBuiltInRole } from '@repo/contracts'
import type { BuiltInRole, TransferOwnershipData } from '@repo/contracts'
import { isRowNotFound, type Transaction } from '#platform/database'
import { InvalidInput } from '#platform/errors'
import { emit } from '#platform/events'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'
import { findChangeableMember } from '../queries/changeable-member.ts'

@Injectable()
export class TransferOwnership {
  constructor(private readonly team: TeamLock) {}

  run(caller: Member, { userId }: TransferOwnershipData): Promise<void> {
    return this.team.hold(caller, 'team.transfer_ownership', async (tx, actor) => {
      actor.assertCanGrant(permissionsOfBuiltInRole('owner'))
      await findChangeableMember(tx, actor, userId).catch((error: unknown) => {
        throw isRowNotFound(error) ? new InvalidInput('userId', 'validation.unknownMember') : error
      })

      const { id, ownerId } = await tx.tenant.findFirstOrThrow()
      await assign(tx, ownerId, 'admin')
      await assign(tx, userId, 'owner')
      await tx.tenant.update({ where: { id }, data: { ownerId: userId } })
      await emit(tx, 'member.made_owner', { userId, formerOwnerId: ownerId })
    })
  }
}

async function assign(tx: Transaction, userId: string, builtIn: BuiltInRole): Promise<void> {
  const role = await tx.role.findFirstOrThrow({ where: { builtIn } })
  await tx.membership.updateMany({ where: { userId }, data: { roleId: role.id } })
}
