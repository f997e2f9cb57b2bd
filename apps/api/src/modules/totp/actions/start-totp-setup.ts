import { Injectable } from '@nestjs/common'
import { brand } from '@repo/brand'
import { AssertMayChangeFactors, CredentialsLock, type SignedInUser } from '#modules/identity'
import { Refusal } from '#platform/errors'
import { newSecret, setupUri } from '../domain/codes.ts'
import { SecretCipher } from '../infrastructure/secret-cipher.ts'

@Injectable()
export class StartTotpSetup {
  constructor(
    private readonly credentials: CredentialsLock,
    private readonly cipher: SecretCipher,
    private readonly assertMayChange: AssertMayChangeFactors,
  ) {}

  run(actor: SignedInUser): Promise<{ secret: string; uri: string }> {
    return this.credentials.hold(actor, async (tx, { id: userId, email, emailVerifiedAt }) => {
      await this.assertMayChange.within(tx, actor)
      // Else whoever registered another person's address could lock its owner out.
      if (!emailVerifiedAt) throw new Refusal('EMAIL_NOT_VERIFIED')
      await tx.totp.deleteMany({ where: { userId, enabledAt: null } })
      if (await tx.totp.count({ where: { userId } })) throw new Refusal('TOTP_ALREADY_ENABLED')

      const secret = newSecret()
      await tx.totp.create({ data: { userId, sealedSecret: this.cipher.seal(secret) } })
      return { secret, uri: setupUri(secret, brand.name, email) }
    })
  }
}
