import { Injectable } from '@nestjs/common'
import { emit } from '#platform/events'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'
import { findChangeableMember } from '../queries/changeable-member.ts'

@Injectable()
export class RemoveMember {
  constructor(private readonly team: TeamLock) {}

  run(actor: Member, userId: string): Promise<void> {
    return this.team.hold(actor, 'team.remove', async (tx) => {
      await tx.membership.delete({ where: await findChangeableMember(tx, actor, userId) })
      await emit(tx, 'member.removed', { userId })
    })
  }
}
