import { Injectable } from '@nestjs/common'
import { CredentialsLock, type SignedInUser } from '#modules/identity'
import { emit } from '#platform/events'

@Injectable()
export class RemovePasskey {
  constructor(private readonly credentials: CredentialsLock) {}

  async run(actor: SignedInUser, id: string): Promise<void> {
    await this.credentials.hold(actor, async (tx) => {
      await tx.passkey.delete({ where: { id, userId: actor.userId } })
      await emit(tx, 'passkey.removed', actor)
    })
  }
}
