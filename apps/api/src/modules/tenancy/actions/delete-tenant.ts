import { Injectable } from '@nestjs/common'
import { emit } from '#platform/events'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'

/** Closes the tenant to everyone at once. Its rows stay until PurgeClosedTenants comes for them. */
@Injectable()
export class DeleteTenant {
  constructor(private readonly team: TeamLock) {}

  run(actor: Member): Promise<void> {
    return this.team.hold(actor, 'tenant.delete', async (tx) => {
      await tx.tenant.update({ where: { id: actor.tenantId }, data: { deletedAt: new Date() } })
      await emit(tx, 'tenant.closed', {})
    })
  }
}
