import { Injectable } from '@nestjs/common'
import { emit } from '#platform/events'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'
import { findChangeableMember } from '../queries/changeable-member.ts'
import { EndMembership } from './end-membership.ts'

@Injectable()
export class RemoveMember {
  constructor(
    private readonly team: TeamLock,
    private readonly endMembership: EndMembership,
  ) {}

  run(caller: Member, userId: string): Promise<void> {
    return this.team.hold(caller, 'team.remove', async (tx, actor) => {
      await findChangeableMember(tx, actor, 'remove', userId)
      await this.endMembership.within(tx, actor.tenantId, userId)
      await emit(tx, 'member.removed', { userId })
    })
  }
}
