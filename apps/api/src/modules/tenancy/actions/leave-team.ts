import { Injectable } from '@nestjs/common'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'

@Injectable()
export class LeaveTeam {
  constructor(private readonly team: TeamLock) {}

  run(actor: Member): Promise<void> {
    return this.team.hold(actor, null, async (tx) => {
      const { ownerId } = await tx.tenant.findFirstOrThrow()
      if (ownerId === actor.userId) throw new Refusal('OWNER_CANNOT_LEAVE')
      await tx.membership.deleteMany({ where: { userId: actor.userId } })
      await emit(tx, 'member.left', { userId: actor.userId })
    })
  }
}
