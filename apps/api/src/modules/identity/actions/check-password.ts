import { Injectable } from '@nestjs/common'
import type { RateLimit } from '@repo/contracts'
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'
import { networkOf } from '#platform/network'
import { RateLimiter } from '#platform/rate-limit'
import { proofOf, type Proof } from '../domain/proof.ts'
import { verifyPassword } from '../infrastructure/passwords.ts'

const GUESSES: RateLimit = { perMinute: 5, shared: true }

@Injectable()
export class CheckPassword {
  constructor(
    private readonly system: SystemDatabase,
    private readonly limiter: RateLimiter,
  ) {}

  /** An unknown address and a wrong password get the same refusal. */
  async run(given: { email: string; password: string }, clientAddress: string): Promise<Proof> {
    const guesser = `password ${given.email} ${networkOf(clientAddress)}`
    await this.limiter.spend(GUESSES, guesser)
    const user = await this.system.client.user.findUnique({
      where: { email: given.email },
      include: { password: true },
    })
    const matches = await verifyPassword(user?.password?.hash, given.password)
    if (!user || !matches) throw new Refusal('INVALID_CREDENTIALS')
    await this.limiter.reset(GUESSES, guesser)
    return proofOf(user)
  }
}
