import { Injectable } from '@nestjs/common'
import type { ResetPasswordData } from '@repo/contracts'
import { SystemDatabase } from '#platform/database'
import { hashNewPassword } from '../infrastructure/passwords.ts'
import { spendLinkToken } from '../infrastructure/stored-tokens.ts'
import { EvictRegistrant } from './evict-registrant.ts'
import { ReplacePassword } from './replace-password.ts'

/** Signs nobody in, and leaves a second factor as it is. */
@Injectable()
export class ResetPassword {
  constructor(
    private readonly system: SystemDatabase,
    private readonly evictRegistrant: EvictRegistrant,
    private readonly replacePassword: ReplacePassword,
  ) {}

  async run({ token, password, revokeApiKeys }: ResetPasswordData): Promise<void> {
    const hash = await hashNewPassword(password)
    await this.system.transaction(async (tx) => {
      const { userId } = await spendLinkToken(tx, token, 'reset')
      await this.evictRegistrant.within(tx, userId)
      await this.replacePassword.within(tx, { userId, hash, withApiKeys: revokeApiKeys })
    })
  }
}
