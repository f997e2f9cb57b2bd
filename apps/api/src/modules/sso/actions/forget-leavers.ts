import { Injectable } from '@nestjs/common'
import { Revokes, type Revocation, type Revoker } from '#modules/identity'
import type { Transaction } from '#platform/database'

/** Whoever comes back may have a new id. Only those whom SCIM deactivated must still be recognised. */
@Revokes()
@Injectable()
export class ForgetLeavers implements Revoker {
  async revoke(tx: Transaction, revocation: Revocation): Promise<void> {
    if (!('userIds' in revocation) || revocation.cause === 'demotion') return
    const { tenantId, userIds } = revocation
    for (const userId of userIds) {
      const where = { tenantId, userId }
      if ((await tx.deactivatedUser.count({ where })) === 0)
        await tx.ssoIdentity.deleteMany({ where })
    }
  }
}
