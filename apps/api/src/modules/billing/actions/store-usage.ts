import { Injectable } from '@nestjs/common'
import type { Transaction } from '#platform/database'
import { Jobs } from '#platform/jobs'
import type { UsageEvent } from '#prisma'
import { reportUsage } from '../dto/jobs.ts'

type NewEvent = Pick<
  UsageEvent,
  'featureId' | 'quantity' | 'idempotencyKey' | 'isBillable' | 'occurredAt'
>

@Injectable()
export class StoreUsage {
  constructor(private readonly jobs: Jobs) {}

  async within(tx: Transaction, data: NewEvent): Promise<void> {
    const { id: eventId, tenantId } = await tx.usageEvent.create({ data })
    if (data.isBillable) await this.jobs.enqueue(tx, reportUsage, { tenantId, eventId })
  }
}
