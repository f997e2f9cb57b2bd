import { Injectable } from '@nestjs/common'
import type { RateLimit } from '@repo/contracts'
import { RateLimiterMemory, RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible'
import { Config } from '#platform/config'
import { sha256 } from '#platform/crypto'
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'

/** The second form is for longer spans, and is always counted in the database. */
export type Limit = RateLimit | { tries: number; minutes: number }
interface Allowance {
  limit: number
  remaining: number
  resetSeconds: number
}

type Counter = RateLimiterMemory | RateLimiterPostgres

@Injectable()
export class RateLimiter {
  private readonly counters = new Map<Limit, Counter>()

  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
  ) {}

  /** Counts one try against a limit, which must be a constant, and refuses one too many. */
  async spend(limit: Limit, key: string, report?: (allowance: Allowance) => void): Promise<void> {
    const counter = this.counterFor(limit)
    const { consumedPoints, remainingPoints, msBeforeNext } = await counter
      .consume(sha256(key))
      .catch((outcome: unknown) => {
        if (!(outcome instanceof RateLimiterRes)) throw outcome
        return outcome
      })
    const resetSeconds = Math.max(1, Math.ceil(msBeforeNext / 1000))
    report?.({ limit: counter.points, remaining: remainingPoints, resetSeconds })
    if (consumedPoints > counter.points)
      throw new Refusal('RATE_LIMITED', { retryAfterSeconds: resetSeconds })
  }

  /** Gives back one try. */
  async refund(limit: Limit, key: string): Promise<void> {
    await this.counterFor(limit).reward(sha256(key))
  }

  async reset(limit: Limit, key: string): Promise<void> {
    await this.counterFor(limit).delete(sha256(key))
  }

  private counterFor(limit: Limit): Counter {
    const counter = this.counters.get(limit) ?? this.createCounter(limit)
    this.counters.set(limit, counter)
    return counter
  }

  private createCounter(limit: Limit): Counter {
    const { tries, minutes } = 'tries' in limit ? limit : { tries: limit.perMinute, minutes: 1 }
    const points = Math.ceil(tries * this.config.env.RATE_LIMIT_FACTOR)
    const duration = minutes * 60
    if ('perMinute' in limit && !limit.shared) return new RateLimiterMemory({ points, duration })
    return new RateLimiterPostgres({
      points,
      duration,
      tableName: 'rate_limits',
      tableCreated: true,
      storeType: 'pool',
      // Drops the library's statement names, which an older PgBouncer cannot carry.
      storeClient: {
        query: ({ text, values }: { text: string; values: unknown[] }) =>
          this.system.query(text, values),
      },
    })
  }
}
