import { Injectable } from '@nestjs/common'
import { TeamLock, type Member } from '#modules/tenancy'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'

@Injectable()
export class RevokeInvitation {
  constructor(private readonly team: TeamLock) {}

  run(actor: Member, id: string): Promise<void> {
    return this.team.hold(actor, 'team.invite', async (tx) => {
      const { state, email } = await tx.invitation.findUniqueOrThrow({ where: { id } })
      if (state !== 'pending') throw new Refusal('INVITATION_NOT_PENDING')
      await tx.invitation.update({ where: { id }, data: { state: 'revoked' } })
      await emit(tx, 'invitation.revoked', { id, email })
    })
  }
}
