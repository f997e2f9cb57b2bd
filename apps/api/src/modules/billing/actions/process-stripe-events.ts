import { Injectable } from '@nestjs/common'
import { SystemDatabase } from '#platform/database'
import { Handles } from '#platform/jobs'
import { redact } from '#platform/logging'
import type { Prisma } from '#prisma'
import { processStripeEvents, type CustomerData } from '../dto/jobs.ts'
import { MirrorAccount } from './mirror-account.ts'

/** One read of Stripe settles every event that a customer has waiting, in whatever order they came. */
@Handles(processStripeEvents)
@Injectable()
export class ProcessStripeEvents {
  constructor(
    private readonly system: SystemDatabase,
    private readonly mirror: MirrorAccount,
  ) {}

  async run({ stripeCustomerId }: CustomerData): Promise<void> {
    const where: Prisma.StripeEventWhereInput = {
      stripeCustomerId,
      outcome: { in: ['pending', 'failed'] },
    }
    try {
      await this.mirror.inTurn(stripeCustomerId, async (mirror) => {
        // Listed before Stripe is read: an event that arrives meanwhile may be newer than that read.
        const waiting = await this.system.client.stripeEvent.findMany({ where })
        if (waiting.length === 0) return
        const outcome = (await mirror()).isOurs ? 'processed' : 'ignored'
        await this.system.client.stripeEvent.updateMany({
          where: { id: { in: waiting.map(({ id }) => id) } },
          data: { outcome, error: null },
        })
      })
    } catch (error) {
      const { message } = ((error as Error).cause ?? error) as Error
      await this.system.client.stripeEvent.updateMany({
        where,
        data: { outcome: 'failed', error: redact(message) },
      })
      throw error
    }
  }
}
