import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import { RevokeAccess } from '#modules/identity'
import { emit } from '#platform/events'
import { Mailer } from '#platform/mail'
import { GRACE_DAYS } from '../domain/closing.ts'
import type { Member } from '../domain/member.ts'
import { TeamLock } from '../infrastructure/team-lock.ts'

/** Closes the tenant to everyone at once. Its rows stay until PurgeClosedTenants comes for them. */
@Injectable()
export class DeleteTenant {
  constructor(
    private readonly team: TeamLock,
    private readonly revokeAccess: RevokeAccess,
    private readonly mailer: Mailer,
  ) {}

  run(actor: Member): Promise<void> {
    return this.team.hold(actor, 'tenant.delete', async (tx) => {
      const { tenantId } = actor
      await this.revokeAccess.within(tx, { cause: 'closure', tenantId })
      const { name, owner } = await tx.tenant.update({
        where: { id: tenantId },
        data: { deletedAt: new Date() },
        include: { owner: true },
      })
      await emit(tx, 'tenant.closed', {})

      const values = { tenant: name, days: GRACE_DAYS }
      await this.mailer.send(tx, { to: owner, name: 'tenantClosed', values, page: pages.security })
    })
  }
}
