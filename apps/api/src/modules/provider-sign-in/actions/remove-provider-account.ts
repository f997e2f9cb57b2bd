import { Injectable } from '@nestjs/common'
import { CredentialsLock, type SignedInUser } from '#modules/identity'
import { emit } from '#platform/events'

@Injectable()
export class RemoveProviderAccount {
  constructor(private readonly credentials: CredentialsLock) {}

  async run(actor: SignedInUser, id: string): Promise<void> {
    await this.credentials.hold(actor, async (tx) => {
      await tx.providerAccount.delete({ where: { id, userId: actor.userId } })
      await emit(tx, 'provider_account.removed', actor)
    })
  }
}
