import { Injectable } from '@nestjs/common'
import {
  AccountParts,
  AssertMayChangeFactors,
  CredentialsLock,
  NoteSecondFactor,
  type SignedInUser,
} from '#modules/identity'
import { emit } from '#platform/events'

@Injectable()
export class RemovePasskey {
  constructor(
    private readonly credentials: CredentialsLock,
    private readonly noteSecondFactor: NoteSecondFactor,
    private readonly parts: AccountParts,
    private readonly assertMayChange: AssertMayChangeFactors,
  ) {}

  async run(actor: SignedInUser, id: string): Promise<void> {
    const hasOtherFactor = await this.parts.secondFactor?.isEnabled(actor.userId)

    await this.credentials.hold(actor, async (tx) => {
      await this.assertMayChange.within(tx, actor)
      await tx.passkey.delete({ where: { id, userId: actor.userId } })
      const left = await tx.passkey.count({ where: { userId: actor.userId } })
      if (left === 0 && !hasOtherFactor) await this.noteSecondFactor.disabled(tx, actor)
      await emit(tx, 'passkey.removed', actor)
    })
  }
}
