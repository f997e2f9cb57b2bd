import { Injectable } from '@nestjs/common'
import { pages } from '@repo/contracts'
import { SystemDatabase } from '#platform/database'
import { Handles } from '#platform/jobs'
import { Mailer } from '#platform/mail'
import { HOUR, lifetimes } from '../domain/lifetimes.ts'
import { sendResetLink, type SendResetLinkData } from '../dto/jobs.ts'
import { addLinkToken } from '../infrastructure/stored-tokens.ts'
import { accountsAt } from '../queries/accounts-at.ts'

@Handles(sendResetLink)
@Injectable()
export class SendResetLink {
  constructor(
    private readonly system: SystemDatabase,
    private readonly mailer: Mailer,
  ) {}

  run({ email }: SendResetLinkData): Promise<void> {
    return this.system.transaction(async (tx) => {
      const [user] = await accountsAt(tx, email)
      if (!user) return
      await this.mailer.send(tx, {
        to: user,
        name: 'passwordReset',
        values: { hours: lifetimes.resetLink / HOUR },
        page: pages.resetPassword(await addLinkToken(tx, user, 'reset')),
      })
    })
  }
}
