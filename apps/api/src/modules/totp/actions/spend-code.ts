import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import { SystemDatabase } from '#platform/database'
import { Mailer } from '#platform/mail'
import { hashRecoveryCode, stepOf } from '../domain/codes.ts'
import { SecretCipher } from '../infrastructure/secret-cipher.ts'

/** Each kind of code is spent by one statement, so of two requests with it only one succeeds. */
@Injectable()
export class SpendCode {
  constructor(
    private readonly system: SystemDatabase,
    private readonly cipher: SecretCipher,
    private readonly mailer: Mailer,
  ) {}

  // A recovery code comes first, as it works also when the secret can no longer be opened.
  async run(userId: string, code: string): Promise<boolean> {
    return (await this.spendRecoveryCode(userId, code)) || this.spendAppCode(userId, code)
  }

  private spendRecoveryCode(userId: string, code: string): Promise<boolean> {
    return this.system.transaction(async (tx) => {
      const spent = await tx.recoveryCode.deleteMany({
        where: { userId, hash: hashRecoveryCode(code) },
      })
      if (!spent.count) return false
      await this.mailer.send(tx, {
        to: await tx.user.findUniqueOrThrow({ where: { id: userId } }),
        name: 'recoveryCodeUsed',
        values: { left: await tx.recoveryCode.count({ where: { userId } }) },
        page: pages.security,
      })
      return true
    })
  }

  private async spendAppCode(userId: string, code: string): Promise<boolean> {
    const { totp } = this.system.client
    const stored = await totp.findUnique({ where: { userId } })
    const secret = stored && this.cipher.tryOpen(stored.sealedSecret)
    const step = secret ? stepOf(secret, code) : null
    if (!stored || step === null) return false
    const spent = await totp.updateMany({
      where: { userId, lastStep: { lt: step } },
      data: { lastStep: step, sealedSecret: this.cipher.reseal(stored.sealedSecret) },
    })
    return spent.count > 0
  }
}
