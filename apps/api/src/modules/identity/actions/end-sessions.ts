import { Injectable } from '@nestjs/common'
import { emit } from '#platform/events'
import type { SignedInUser } from '../domain/signed-in-user.ts'
import { CredentialsLock } from '../infrastructure/credentials-lock.ts'

@Injectable()
export class EndSessions {
  constructor(private readonly credentials: CredentialsLock) {}

  one(actor: SignedInUser, id: string): Promise<void> {
    return this.credentials.hold(actor, async (tx) => {
      await tx.session.delete({ where: { id, userId: actor.userId } })
      await emit(tx, 'user.sessions_ended', actor)
    })
  }

  others(actor: SignedInUser): Promise<void> {
    return this.credentials.hold(actor, async (tx) => {
      await tx.session.deleteMany({ where: { userId: actor.userId, id: { not: actor.sessionId } } })
      await emit(tx, 'user.sessions_ended', actor)
    })
  }
}
