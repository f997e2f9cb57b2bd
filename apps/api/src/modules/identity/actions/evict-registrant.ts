import { Injectable } from '@nestjs/common'
import type { Transaction } from '#platform/database'
import { AccountParts } from '../infrastructure/account-parts.ts'
import { lockCredentials } from '../infrastructure/credentials-lock.ts'
import { RevokeAccess } from './revoke-access.ts'

/**
 * For when the owner of an address turns up from outside the account. Anyone may have registered
 * an address that was never verified, so all the access that they made goes.
 */
@Injectable()
export class EvictRegistrant {
  constructor(
    private readonly parts: AccountParts,
    private readonly revokeAccess: RevokeAccess,
  ) {}

  /** False, and changes nothing, if the address was verified. */
  async within(tx: Transaction, userId: string): Promise<boolean> {
    await lockCredentials(tx, userId)
    const unverified = await tx.user.updateMany({
      where: { id: userId, emailVerifiedAt: null },
      data: { emailVerifiedAt: new Date() },
    })
    if (!unverified.count) return false

    await tx.password.deleteMany({ where: { userId } })
    await this.revokeAccess.within(tx, { cause: 'eviction', userId })
    for (const part of this.parts.all) await part.revoke?.(tx, userId)
    return true
  }
}
