import { Injectable } from '@nestjs/common'
import { mailboxOf } from '@repo/contracts'
import { RateLimiter, type Limit } from '#platform/rate-limit'

const FROM_TENANT_TO_RECIPIENT = { tries: 5, minutes: 60 }
const FROM_TENANT = { tries: 500, minutes: 60 }
const TO_RECIPIENT = { tries: 20, minutes: 60 }

interface Sending {
  /** Each kind is counted apart, so a flood of invitations stops no password reset. */
  kind: string
  to: string
  tenantId?: string
}

/** For mail whose recipient the caller chooses. It counts whichever user or API key asks. */
@Injectable()
export class MailLimits {
  constructor(private readonly limiter: RateLimiter) {}

  /** Call it outside any transaction. If `send` throws, nothing is counted. */
  async around<Result>(
    { kind, tenantId, ...sending }: Sending,
    send: () => Promise<Result>,
  ): Promise<Result> {
    const to = mailboxOf(sending.to)
    // Most mail servers deliver `name+anything@` to `name@`.
    const limits: [Limit, string][] = [
      [TO_RECIPIENT, `mail ${kind} to ${to.replace(/\+[^@]*/, '')}`],
    ]
    if (tenantId) {
      limits.unshift(
        [FROM_TENANT_TO_RECIPIENT, `mail ${kind} from ${tenantId} to ${to}`],
        [FROM_TENANT, `mail ${kind} from ${tenantId}`],
      )
    }

    const spent: typeof limits = []
    try {
      for (const limit of limits) {
        await this.limiter.spend(...limit)
        spent.push(limit)
      }
      return await send()
    } catch (error) {
      await Promise.allSettled(spent.map((limit) => this.limiter.refund(...limit)))
      throw error
    }
  }
}
