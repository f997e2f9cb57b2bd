import { Injectable } from '@nestjs/common'
import type { Transaction } from '#platform/database'
import type { Revocation } from '../domain/revocation.ts'
import { endImpersonations, endImpersonationsAround } from '../infrastructure/impersonations.ts'
import { Revokes, type Revoker } from './revoke-access.ts'

/** Sessions, mailed links and impersonations. A session outlasts a membership, which each request looks up. */
@Revokes()
@Injectable()
export class RevokeSessions implements Revoker {
  async revoke(tx: Transaction, revocation: Revocation): Promise<void> {
    if (!('userId' in revocation)) return
    const { cause, userId } = revocation

    if (cause === 'disabling' || cause === 'erasure' || cause === 'platformRoleChange') {
      await endImpersonationsAround(tx, userId)
    }
    if (cause === 'platformRoleChange') return

    const kept = cause === 'passwordChange' ? revocation.keepSessionId : undefined
    const sessions = { userId, id: { not: kept } }
    await endImpersonations(tx, sessions)
    await tx.session.deleteMany({ where: sessions })
    await tx.user.update({ where: { id: userId }, data: { credentialsVersion: { increment: 1 } } })

    const isNewPassword = cause === 'passwordChange' || cause === 'passwordReset'
    await tx.linkToken.deleteMany({
      where: { userId, purpose: isNewPassword ? { not: 'verification' } : undefined },
    })
  }
}
