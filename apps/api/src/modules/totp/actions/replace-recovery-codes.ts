import { Injectable } from '@nestjs/common'
import { CredentialsLock, type SignedInUser } from '#modules/identity'
import type { Transaction } from '#platform/database'
import { emit } from '#platform/events'
import { hashRecoveryCode, newRecoveryCodes } from '../domain/codes.ts'

@Injectable()
export class ReplaceRecoveryCodes {
  constructor(private readonly credentials: CredentialsLock) {}

  run(actor: SignedInUser): Promise<{ recoveryCodes: string[] }> {
    return this.credentials.hold(actor, (tx) => this.within(tx, actor.userId))
  }

  async within(tx: Transaction, userId: string): Promise<{ recoveryCodes: string[] }> {
    await tx.totp.findUniqueOrThrow({ where: { userId, enabledAt: { not: null } } })
    const recoveryCodes = newRecoveryCodes()
    await tx.recoveryCode.deleteMany({ where: { userId } })
    await tx.recoveryCode.createMany({
      data: recoveryCodes.map((code) => ({ userId, hash: hashRecoveryCode(code) })),
    })
    await emit(tx, 'totp.recovery_codes_replaced', { userId })
    return { recoveryCodes }
  }
}
