import { Injectable } from '@nestjs/common'
import type { Transaction } from '#platform/database'
import { emit } from '#platform/events'

/** For when a user has shown a token that was mailed to their address. */
@Injectable()
export class MarkEmailVerified {
  async within(tx: Transaction, userId: string): Promise<void> {
    const { count } = await tx.user.updateMany({
      where: { id: userId, emailVerifiedAt: null },
      data: { emailVerifiedAt: new Date() },
    })
    if (count > 0) await emit(tx, 'user.email_verified', { userId })
  }
}
