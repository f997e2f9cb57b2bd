import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { emit } from '#platform/events'
import { Mailer } from '#platform/mail'

interface Replacement {
  userId: string
  hash: string
  keepSessionId?: string
}

/** Ends whatever the old password or an old link could open, and tells the user. */
@Injectable()
export class ReplacePassword {
  constructor(private readonly mailer: Mailer) {}

  async within(tx: Transaction, { userId, hash, keepSessionId }: Replacement): Promise<void> {
    const user = await tx.user.update({
      where: { id: userId },
      data: {
        credentialsVersion: { increment: 1 },
        password: { upsert: { create: { hash }, update: { hash } } },
      },
    })
    await tx.session.deleteMany({ where: { userId, id: { not: keepSessionId } } })
    await tx.linkToken.deleteMany({ where: { userId, purpose: { not: 'verification' } } })
    await emit(tx, 'user.password_changed', { userId })
    await this.mailer.send(tx, { to: user, name: 'passwordChanged', page: pages.forgotPassword })
  }
}
