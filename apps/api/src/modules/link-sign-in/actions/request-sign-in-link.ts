import { Injectable } from '@nestjs/common'
import { mailboxOf, type RateLimit, type RequestSignInLinkData } from '@repo/contracts'
import { Config } from '#platform/config'
import { SystemDatabase } from '#platform/database'
import { Jobs } from '#platform/jobs'
import { MailLimits } from '#platform/mail'
import { RateLimiter } from '#platform/rate-limit'
import { requestCipher, sendSignInLink } from '../dto/jobs.ts'

const MAILS_PER_ADDRESS: RateLimit = { perMinute: 3, shared: true }

/** Never looks for the account, so neither the answer nor its time can reveal one. The job does. */
@Injectable()
export class RequestSignInLink {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
    private readonly limiter: RateLimiter,
    private readonly jobs: Jobs,
    private readonly limits: MailLimits,
  ) {}

  async run(data: RequestSignInLinkData): Promise<void> {
    await this.limiter.spend(MAILS_PER_ADDRESS, `sign-in link ${mailboxOf(data.email)}`)
    const sealed = requestCipher(this.config).seal(JSON.stringify(data))
    await this.limits.around({ kind: 'magic link', to: data.email }, () =>
      this.jobs.enqueue(this.system.client, sendSignInLink, { sealed }),
    )
  }
}
