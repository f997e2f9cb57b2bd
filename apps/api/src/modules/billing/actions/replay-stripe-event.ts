import { Injectable } from '@nestjs/common'
import { SystemDatabase } from '#platform/database'
import { emit } from '#platform/events'
import { Jobs } from '#platform/jobs'
import { processStripeEvents } from '../dto/jobs.ts'

@Injectable()
export class ReplayStripeEvent {
  constructor(
    private readonly system: SystemDatabase,
    private readonly jobs: Jobs,
  ) {}

  /** An event that names no customer stays ignored. */
  run(id: string): Promise<void> {
    return this.system.transaction(async (tx) => {
      const { stripeCustomerId } = await tx.stripeEvent.findUniqueOrThrow({ where: { id } })
      if (!stripeCustomerId) return
      await tx.stripeEvent.update({ where: { id }, data: { outcome: 'pending', error: null } })
      await emit(tx, 'stripe_event.replayed', { id })
      await this.jobs.enqueue(tx, processStripeEvents, { stripeCustomerId })
    })
  }
}
