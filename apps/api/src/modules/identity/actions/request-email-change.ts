import { Injectable } from '@nestjs/common'
import { pages, type RequestEmailChangeData } from '@repo/contracts'
import { Mailer, MailLimits } from '#platform/mail'
import { HOUR, lifetimes } from '../domain/lifetimes.ts'
import type { SignedInUser } from '../domain/signed-in-user.ts'
import { CredentialsLock } from '../infrastructure/credentials-lock.ts'
import { addLinkToken } from '../infrastructure/stored-tokens.ts'
import { assertEmailIsFree } from '../queries/assert-email-is-free.ts'

@Injectable()
export class RequestEmailChange {
  constructor(
    private readonly credentials: CredentialsLock,
    private readonly mailer: Mailer,
    private readonly limits: MailLimits,
  ) {}

  run(actor: SignedInUser, { email }: RequestEmailChangeData): Promise<void> {
    return this.limits.around({ kind: 'email change', to: email }, () => this.send(actor, email))
  }

  private send(actor: SignedInUser, email: string): Promise<void> {
    return this.credentials.hold(actor, async (tx, user) => {
      await assertEmailIsFree(tx, email)

      await tx.linkToken.deleteMany({ where: { userId: user.id, purpose: 'emailChange' } })
      const token = await addLinkToken(tx, { id: user.id, email }, 'emailChange')
      await this.mailer.send(tx, {
        to: { email, locale: user.locale },
        name: 'emailChange',
        values: { hours: lifetimes.emailChangeLink / HOUR },
        page: pages.confirmEmail(token),
      })
      await this.mailer.send(tx, {
        to: user,
        name: 'emailChangeWarning',
        values: { email },
        page: pages.forgotPassword,
      })
    })
  }
}
