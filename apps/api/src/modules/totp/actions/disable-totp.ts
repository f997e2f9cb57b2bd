import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import { CredentialsLock, NoteSecondFactor, type SignedInUser } from '#modules/identity'
import { emit } from '#platform/events'
import { Mailer } from '#platform/mail'

@Injectable()
export class DisableTotp {
  constructor(
    private readonly credentials: CredentialsLock,
    private readonly noteSecondFactor: NoteSecondFactor,
    private readonly mailer: Mailer,
  ) {}

  run(actor: SignedInUser): Promise<void> {
    return this.credentials.hold(actor, async (tx, user) => {
      await tx.totp.delete({ where: { userId: user.id, enabledAt: { not: null } } })
      await this.noteSecondFactor.disabled(tx, actor)
      await emit(tx, 'totp.disabled', actor)
      await this.mailer.send(tx, { to: user, name: 'totpDisabled', page: pages.security })
    })
  }
}
