import { Injectable } from '@nestjs/common'
import { pages, type AddPasskeyData, type Passkey } from '@repo/contracts'
import { AssertMayChangeFactors, CredentialsLock, type SignedInUser } from '#modules/identity'
import { isUniqueViolation } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Mailer } from '#platform/mail'
import { assertRoomForPasskey } from '../domain/limit.ts'
import { Ceremonies } from '../infrastructure/ceremonies.ts'

@Injectable()
export class AddPasskey {
  constructor(
    private readonly credentials: CredentialsLock,
    private readonly ceremonies: Ceremonies,
    private readonly mailer: Mailer,
    private readonly assertMayChange: AssertMayChangeFactors,
  ) {}

  async run(actor: SignedInUser, { name, credential }: AddPasskeyData): Promise<Passkey> {
    const { userId, sessionId } = actor
    const { id, publicKey, counter } = await this.ceremonies.finishMaking(credential, sessionId)
    return this.credentials.hold(actor, async (tx, user) => {
      await this.assertMayChange.within(tx, actor)
      assertRoomForPasskey(await tx.passkey.count({ where: { userId } }))
      await emit(tx, 'passkey.added', actor)
      await this.mailer.send(tx, {
        to: user,
        name: 'passkeyAdded',
        values: { name },
        page: pages.security,
      })
      return tx.passkey
        .create({ data: { userId, name, credentialId: id, publicKey, counter } })
        .catch((error: unknown) => {
          throw isUniqueViolation(error) ? new Refusal('PASSKEY_REFUSED') : error
        })
    })
  }
}
