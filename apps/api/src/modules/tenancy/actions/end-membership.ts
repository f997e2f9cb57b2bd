import { Injectable } from '@nestjs/common'
import { RevokeAccess } from '#modules/identity'
import type { Transaction } from '#platform/database'

/** What being removed and leaving share. */
@Injectable()
export class EndMembership {
  constructor(private readonly revokeAccess: RevokeAccess) {}

  async within(tx: Transaction, tenantId: string, userId: string): Promise<void> {
    await this.revokeAccess.within(tx, {
      cause: 'removal',
      tenantId,
      userIds: [userId],
      stillHeld: [],
    })
    await tx.membership.deleteMany({ where: { tenantId, userId } })
  }
}
