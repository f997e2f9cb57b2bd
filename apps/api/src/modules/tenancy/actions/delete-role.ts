import { Injectable } from '@nestjs/common'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'
import { findCustomRole } from '../queries/role.ts'

@Injectable()
export class DeleteRole {
  constructor(private readonly team: TeamLock) {}

  /** Invitations to the role that are over go with it. */
  run(actor: Member, id: string): Promise<void> {
    return this.team.hold(actor, 'roles.manage', async (tx) => {
      const { name } = await findCustomRole(tx, id)
      const { count } = await tx.role.deleteMany({
        where: {
          id,
          memberships: { none: {} },
          invitations: { none: { state: 'pending', expiresAt: { gt: new Date() } } },
        },
      })
      if (!count) throw new Refusal('IN_USE')
      await emit(tx, 'role.deleted', { id, name })
    })
  }
}
