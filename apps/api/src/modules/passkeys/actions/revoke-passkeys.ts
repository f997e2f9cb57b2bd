import { Injectable } from '@nestjs/common'
import { Revokes, type Revocation, type Revoker } from '#modules/identity'
import type { Transaction } from '#platform/database'

/** Whoever could add an authenticator app to someone else's account could add a passkey too. */
@Revokes()
@Injectable()
export class RevokePasskeys implements Revoker {
  async revoke(tx: Transaction, revocation: Revocation): Promise<void> {
    if (revocation.cause === 'mfaReset')
      await tx.passkey.deleteMany({ where: { userId: revocation.userId } })
  }
}
