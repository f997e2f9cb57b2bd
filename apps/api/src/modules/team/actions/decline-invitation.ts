import { Injectable } from '@nestjs/common'
import { Database } from '#platform/database'
import { emit } from '#platform/events'
import { lockPendingInvitation } from '../infrastructure/lock-pending-invitation.ts'
import { GetInvitation } from '../queries/get-invitation.ts'

@Injectable()
export class DeclineInvitation {
  constructor(
    private readonly db: Database,
    private readonly getInvitation: GetInvitation,
  ) {}

  async run(token: string): Promise<void> {
    await this.db.forTenant(await this.getInvitation.tenantIdOf(token), async (tx) => {
      const { id, email } = await lockPendingInvitation(tx, token)
      await tx.invitation.update({ where: { id }, data: { state: 'declined' } })
      await emit(tx, 'invitation.declined', { id, email })
    })
  }
}
