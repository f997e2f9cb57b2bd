import { randomUUID } from 'node:crypto'
import { Injectable } from '@nestjs/common'
import { mailboxOf, type RateLimit } from '@repo/contracts'
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'
import { networkOf } from '#platform/network'
import { RateLimiter } from '#platform/rate-limit'
import { proofOf, type Proof } from '../domain/proof.ts'
import { verifyPassword } from '../infrastructure/passwords.ts'
import { accountsAt } from '../queries/accounts-at.ts'

const GUESSES: RateLimit = { perMinute: 5, shared: true }

@Injectable()
export class CheckPassword {
  constructor(
    private readonly system: SystemDatabase,
    private readonly limiter: RateLimiter,
  ) {}

  /** An unknown address and a wrong password get the same refusal. */
  async run(given: { email: string; password: string }, clientAddress: string): Promise<Proof> {
    const guesser = `password ${mailboxOf(given.email)} ${networkOf(clientAddress)}`
    await this.limiter.spend(GUESSES, guesser)
    const user = await this.findBy(given)
    if (!user) throw new Refusal('INVALID_CREDENTIALS')

    await this.limiter.reset(GUESSES, guesser)
    return proofOf(user)
  }

  private async findBy({ email, password }: { email: string; password: string }) {
    const { client } = this.system
    const users = await accountsAt(client, email)
    // With no account, a decoy takes the same time.
    for (const user of users.length > 0 ? users : [undefined]) {
      const stored = await client.password.findUnique({
        where: { userId: user?.id ?? randomUUID() },
      })
      if (await verifyPassword(stored?.hash, password)) return user
    }
    return undefined
  }
}
