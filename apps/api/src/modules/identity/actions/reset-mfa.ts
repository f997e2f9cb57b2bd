import { Injectable } from '@nestjs/common'
import { adminUserRules, pages, type ResetMfaData } from '@repo/contracts'
import { SystemDatabase, type Transaction } from '#platform/database'
import { assertAllowed } from '#platform/errors'
import { emit } from '#platform/events'
import { Mailer } from '#platform/mail'
import type { User } from '#prisma'
import { asStaff, withPlatformRole } from '../domain/platform-role.ts'
import type { SignedInUser } from '../domain/signed-in-user.ts'
import { lockCredentials } from '../infrastructure/credentials-lock.ts'
import { accountsAt } from '../queries/accounts-at.ts'
import { RevokeAccess } from './revoke-access.ts'

/** For a user who has lost their second factor, or whose account has one that is not theirs. */
@Injectable()
export class ResetMfa {
  constructor(
    private readonly system: SystemDatabase,
    private readonly revokeAccess: RevokeAccess,
    private readonly mailer: Mailer,
  ) {}

  run(admin: SignedInUser, id: string, { reason }: ResetMfaData): Promise<void> {
    return this.system.transaction(async (tx) => {
      const user = withPlatformRole(await tx.user.findUniqueOrThrow({ where: { id } }))
      assertAllowed(adminUserRules.for(asStaff(admin)), 'resetMfa', user)
      await this.reset(tx, user, reason)
    })
  }

  /** For the command line, where the last admin has nobody to ask. False if there is no such account. */
  byEmail(email: string, { reason }: ResetMfaData): Promise<boolean> {
    return this.system.transaction(async (tx) => {
      const [user] = await accountsAt(tx, email)
      if (user) await this.reset(tx, user, reason)
      return user !== undefined
    })
  }

  private async reset(tx: Transaction, user: User, reason: string): Promise<void> {
    await lockCredentials(tx, user.id)
    await this.revokeAccess.within(tx, { cause: 'mfaReset', userId: user.id })
    await emit(tx, 'user.mfa_reset', { userId: user.id, reason })
    await this.mailer.send(tx, { to: user, name: 'mfaReset', page: pages.forgotPassword })
  }
}
