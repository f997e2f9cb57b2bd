import { Injectable } from '@nestjs/common'
import { mailboxOf, type ForgotPasswordData, type RateLimit } from '@repo/contracts'
import { SystemDatabase } from '#platform/database'
import { Jobs } from '#platform/jobs'
import { MailLimits } from '#platform/mail'
import { RateLimiter } from '#platform/rate-limit'
import { sendResetLink } from '../dto/jobs.ts'

const MAILS_PER_ADDRESS: RateLimit = { perMinute: 3, shared: true }

/** Never looks for the account, so neither the answer nor its time can reveal one. The job does. */
@Injectable()
export class ForgotPassword {
  constructor(
    private readonly system: SystemDatabase,
    private readonly limiter: RateLimiter,
    private readonly jobs: Jobs,
    private readonly limits: MailLimits,
  ) {}

  async run({ email }: ForgotPasswordData): Promise<void> {
    await this.limiter.spend(MAILS_PER_ADDRESS, `reset ${mailboxOf(email)}`)
    await this.limits.around({ kind: 'reset', to: email }, () =>
      this.jobs.enqueue(this.system.client, sendResetLink, { email }),
    )
  }
}
