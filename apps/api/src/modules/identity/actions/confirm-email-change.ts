import { Injectable } from '@nestjs/common'
import { pages, type ConfirmEmailChangeData } from '@repo/contracts'
import { isUniqueViolation } from '#platform/database'
import { InvalidInput, Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Mailer } from '#platform/mail'
import type { SignedInUser } from '../domain/signed-in-user.ts'
import { CredentialsLock } from '../infrastructure/credentials-lock.ts'
import { spendLinkToken } from '../infrastructure/stored-tokens.ts'
import { assertEmailIsFree } from '../queries/assert-email-is-free.ts'

/** Only the account's own sign-in can confirm: a stranger's click must not give it their address. */
@Injectable()
export class ConfirmEmailChange {
  constructor(
    private readonly credentials: CredentialsLock,
    private readonly mailer: Mailer,
  ) {}

  run(actor: SignedInUser, { token }: ConfirmEmailChangeData): Promise<void> {
    return this.credentials.hold(actor, async (tx, user) => {
      const { userId, email } = await spendLinkToken(tx, token, 'emailChange')
      if (userId !== user.id) throw new Refusal('INVALID_TOKEN')
      await assertEmailIsFree(tx, email)

      await tx.user
        .update({
          where: { id: userId },
          data: { email, emailVerifiedAt: new Date(), credentialsVersion: { increment: 1 } },
        })
        .catch((error: unknown) => {
          throw isUniqueViolation(error)
            ? new InvalidInput('email', 'validation.emailTaken')
            : error
        })
      await tx.linkToken.deleteMany({ where: { userId } })
      if (user.emailVerifiedAt) {
        const former = { userId, email: user.email }
        await tx.formerEmail.deleteMany({ where: former })
        await tx.formerEmail.create({ data: former })
      }
      const owned = await tx.tenant.findMany({ where: { ownerId: userId, deletedAt: null } })
      for (const { id } of owned) await emit(tx, 'tenant.owner_email_changed', {}, { tenantId: id })
      await emit(tx, 'user.email_changed', { userId })
      await this.mailer.send(tx, {
        to: user,
        name: 'emailChanged',
        values: { email },
        page: pages.security,
      })
    })
  }
}
