import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { emit } from '#platform/events'
import { Mailer } from '#platform/mail'
import { RevokeAccess } from './revoke-access.ts'

interface Replacement {
  userId: string
  hash: string
  keepSessionId?: string
  withApiKeys?: boolean
}

/** Ends whatever the old password or an old link could open, and tells the user. */
@Injectable()
export class ReplacePassword {
  constructor(
    private readonly mailer: Mailer,
    private readonly revokeAccess: RevokeAccess,
  ) {}

  async within(
    tx: Transaction,
    { userId, hash, keepSessionId, withApiKeys }: Replacement,
  ): Promise<void> {
    const user = await tx.user.update({
      where: { id: userId },
      data: { password: { upsert: { create: { hash }, update: { hash } } } },
    })
    await this.revokeAccess.within(
      tx,
      keepSessionId
        ? { cause: 'passwordChange', userId, keepSessionId }
        : { cause: 'passwordReset', userId, withApiKeys },
    )
    await emit(tx, 'user.password_changed', { userId })
    await this.mailer.send(tx, { to: user, name: 'passwordChanged', page: pages.forgotPassword })
  }
}
