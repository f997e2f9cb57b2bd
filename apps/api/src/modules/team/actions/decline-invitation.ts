import { Injectable } from '@nestjs/common'
import { SystemDatabase } from '#platform/database'
import { emit } from '#platform/events'
import { lockPendingInvitation } from '../infrastructure/lock-pending-invitation.ts'

@Injectable()
export class DeclineInvitation {
  constructor(private readonly system: SystemDatabase) {}

  run(token: string): Promise<void> {
    return this.system.transaction(async (tx) => {
      const { id, tenantId, email } = await lockPendingInvitation(tx, token)
      await tx.invitation.update({ where: { id }, data: { state: 'declined' } })
      await emit(tx, 'invitation.declined', { id, email })
    })
  }
}
