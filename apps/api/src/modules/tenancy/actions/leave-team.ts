import { Injectable } from '@nestjs/common'
import { emit } from '#platform/events'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'
import { findChangeableMember } from '../queries/changeable-member.ts'
import { EndMembership } from './end-membership.ts'

@Injectable()
export class LeaveTeam {
  constructor(
    private readonly team: TeamLock,
    private readonly endMembership: EndMembership,
  ) {}

  run(actor: Member): Promise<void> {
    return this.team.hold(actor, null, async (tx) => {
      await findChangeableMember(tx, actor, 'leave', actor.userId)
      await this.endMembership.within(tx, actor.tenantId, actor.userId)
      await emit(tx, 'member.left', { userId: actor.userId })
    })
  }
}
