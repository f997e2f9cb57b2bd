import { Injectable } from '@nestjs/common'
import { pages, type EnableTotpData } from '@repo/contracts'
import {
  AssertMayChangeFactors,
  CredentialsLock,
  NoteSecondFactor,
  type SignedInUser,
} from '#modules/identity'
import { InvalidInput, Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Mailer } from '#platform/mail'
import { stepOf } from '../domain/codes.ts'
import { SecretCipher } from '../infrastructure/secret-cipher.ts'
import { ReplaceRecoveryCodes } from './replace-recovery-codes.ts'

@Injectable()
export class EnableTotp {
  constructor(
    private readonly credentials: CredentialsLock,
    private readonly cipher: SecretCipher,
    private readonly noteSecondFactor: NoteSecondFactor,
    private readonly replaceRecoveryCodes: ReplaceRecoveryCodes,
    private readonly mailer: Mailer,
    private readonly assertMayChange: AssertMayChangeFactors,
  ) {}

  run(actor: SignedInUser, { code }: EnableTotpData): Promise<{ recoveryCodes: string[] }> {
    const { userId } = actor
    return this.credentials.hold(actor, async (tx, user) => {
      await this.assertMayChange.within(tx, actor)
      const totp = await tx.totp.findUnique({ where: { userId } })
      if (totp?.enabledAt) throw new Refusal('TOTP_ALREADY_ENABLED')
      const lastStep = totp && stepOf(this.cipher.open(totp.sealedSecret), code)
      if (lastStep === null) throw new InvalidInput('code', 'validation.wrongCode')

      await tx.totp.update({ where: { userId }, data: { enabledAt: new Date(), lastStep } })
      await this.noteSecondFactor.enabled(tx, actor)
      await emit(tx, 'totp.enabled', actor)
      await this.mailer.send(tx, { to: user, name: 'totpEnabled', page: pages.security })
      return this.replaceRecoveryCodes.within(tx, userId)
    })
  }
}
