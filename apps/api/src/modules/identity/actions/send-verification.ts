import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import { SystemDatabase, type Transaction } from '#platform/database'
import { Mailer, MailLimits } from '#platform/mail'
import { HOUR, lifetimes } from '../domain/lifetimes.ts'
import { addLinkToken } from '../infrastructure/stored-tokens.ts'

@Injectable()
export class SendVerification {
  constructor(
    private readonly system: SystemDatabase,
    private readonly mailer: Mailer,
    private readonly limits: MailLimits,
  ) {}

  async run(userId: string): Promise<void> {
    const { email } = await this.system.client.user.findUniqueOrThrow({ where: { id: userId } })
    await this.limits.around({ kind: 'verification', to: email }, () =>
      this.system.transaction((tx) => this.within(tx, userId)),
    )
  }

  /** Sends nothing to an address that is already verified. */
  async within(tx: Transaction, userId: string): Promise<void> {
    const user = await tx.user.findUnique({ where: { id: userId, emailVerifiedAt: null } })
    if (!user) return
    await this.mailer.send(tx, {
      to: user,
      name: 'verification',
      values: { hours: lifetimes.verificationLink / HOUR },
      page: pages.verifyEmail(await addLinkToken(tx, user, 'verification')),
    })
  }
}
