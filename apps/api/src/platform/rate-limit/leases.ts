import { setTimeout as sleep } from 'node:timers/promises'
import { Injectable } from '@nestjs/common'
import { sha256 } from '#platform/crypto'
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'

/** Only a process that dies keeps one this long. */
const LEASE_MS = 30_000
const WAIT_MS = 10_000
const POLL_MS = 50

const TAKE = `
  INSERT INTO rate_limits (key, expire) VALUES ($1, $2)
  ON CONFLICT (key) DO UPDATE SET expire = $2 WHERE rate_limits.expire < $3`

/** A lock across replicas that, unlike `lock`, holds no connection. It is a row beside the rate limits' counters. */
@Injectable()
export class Leases {
  constructor(private readonly system: SystemDatabase) {}

  async hold<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    const key = `lease:${sha256(name)}`
    const until = await this.take(key)
    try {
      return await work()
    } finally {
      // If this fails, the lease runs out by itself.
      await this.system
        .query('DELETE FROM rate_limits WHERE key = $1 AND expire = $2', [key, until])
        .catch(() => {})
    }
  }

  private async take(key: string): Promise<number> {
    const giveUpAt = Date.now() + WAIT_MS
    while (Date.now() < giveUpAt) {
      const now = Date.now()
      if ((await this.system.query(TAKE, [key, now + LEASE_MS, now])).rowCount)
        return now + LEASE_MS
      await sleep(POLL_MS)
    }
    throw new Refusal('SERVICE_UNAVAILABLE', { retryAfterSeconds: 1 })
  }
}
