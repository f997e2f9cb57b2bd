import { Injectable } from '@nestjs/common'
import type { SignedInUser } from '#modules/identity'
// eslint-disable-next-line guardrails/cross-tenant-door -- A passkey belongs to no tenant.
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'
import { assertRoomForPasskey } from '../domain/limit.ts'
import { Ceremonies } from '../infrastructure/ceremonies.ts'

@Injectable()
export class StartAddingPasskey {
  constructor(
    private readonly system: SystemDatabase,
    private readonly ceremonies: Ceremonies,
  ) {}

  async run({ userId, sessionId }: SignedInUser) {
    const user = await this.system.client.user.findUniqueOrThrow({
      where: { id: userId },
      include: { passkeys: true },
    })
    // Else whoever registered another person's address would keep a way in.
    if (!user.emailVerifiedAt) throw new Refusal('EMAIL_NOT_VERIFIED')
    assertRoomForPasskey(user.passkeys.length)
    return { options: await this.ceremonies.startMaking(user, sessionId) }
  }
}
