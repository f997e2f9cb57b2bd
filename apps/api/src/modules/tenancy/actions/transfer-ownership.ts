import { Injectable } from '@nestjs/common'
import { pages, permissionsOfBuiltInRole } from '@repo/contracts'
import type { BuiltInRole, TransferOwnershipData } from '@repo/contracts'
import { RevokeAccess } from '#modules/identity'
import { isRowNotFound, type Transaction } from '#platform/database'
import { InvalidInput } from '#platform/errors'
import { emit } from '#platform/events'
import { Mailer } from '#platform/mail'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'
import { findChangeableMember } from '../queries/changeable-member.ts'

@Injectable()
export class TransferOwnership {
  constructor(
    private readonly team: TeamLock,
    private readonly revokeAccess: RevokeAccess,
    private readonly mailer: Mailer,
  ) {}

  run(caller: Member, { userId }: TransferOwnershipData): Promise<void> {
    return this.team.hold(caller, 'team.transfer_ownership', async (tx, actor) => {
      actor.assertCanGrant(permissionsOfBuiltInRole('owner'))
      await findChangeableMember(tx, actor, 'makeOwner', userId).catch((error: unknown) => {
        throw isRowNotFound(error) ? new InvalidInput('userId', 'validation.unknownMember') : error
      })
      const heir = await tx.user.findUniqueOrThrow({ where: { id: userId } })
      if (heir.disabledAt) throw new InvalidInput('userId', 'validation.disabledMember')

      const { id, name, owner } = await tx.tenant.findFirstOrThrow({ include: { owner: true } })
      const stillHeld = permissionsOfBuiltInRole('admin')
      await this.revokeAccess.within(tx, {
        cause: 'demotion',
        tenantId: id,
        userIds: [owner.id],
        stillHeld,
      })
      await assign(tx, owner.id, 'admin')
      await assign(tx, userId, 'owner')
      await tx.tenant.update({ where: { id }, data: { ownerId: userId } })
      await emit(tx, 'member.made_owner', { userId, formerOwnerId: owner.id })

      const values = { tenant: name, heir: heir.name, former: owner.name }
      await this.mailer.send(tx, {
        to: owner,
        name: 'ownershipGiven',
        values,
        page: pages.security,
      })
      await this.mailer.send(tx, {
        to: heir,
        name: 'ownershipReceived',
        values,
        page: pages.dashboard,
      })
    })
  }
}

async function assign(tx: Transaction, userId: string, builtIn: BuiltInRole): Promise<void> {
  const role = await tx.role.findFirstOrThrow({ where: { builtIn } })
  await tx.membership.updateMany({ where: { userId }, data: { roleId: role.id } })
}
