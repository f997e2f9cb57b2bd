import { Injectable } from '@nestjs/common'
import { Revokes, type Revocation, type Revoker } from '#modules/identity'
import type { Transaction } from '#platform/database'

@Revokes()
@Injectable()
export class RevokeTotp implements Revoker {
  async revoke(tx: Transaction, revocation: Revocation): Promise<void> {
    if (revocation.cause === 'mfaReset')
      await tx.totp.deleteMany({ where: { userId: revocation.userId } })
  }
}
