import { Injectable } from '@nestjs/common'
import { events } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { HearsEvents, type DomainEvent, type EventListener } from '#platform/events'
import { Jobs } from '#platform/jobs'
import { deliverWebhook } from '../dto/jobs.ts'
import { DescribeEvent } from '../queries/describe-event.ts'
import { findReceivers } from '../queries/find-receivers.ts'

/** Stores a delivery and its job in the transaction of the change, so both exist only if that commits. */
@HearsEvents()
@Injectable()
export class QueueDeliveries implements EventListener {
  constructor(
    private readonly jobs: Jobs,
    private readonly describe: DescribeEvent,
  ) {}

  async hear(tx: Transaction, event: DomainEvent): Promise<void> {
    const { name, tenantId } = event
    if (!tenantId || !events[name].isPublic) return
    const endpointIds = (await findReceivers(tx, tenantId, name))
      .filter((endpoint) => endpoint.events.includes('*') || endpoint.events.includes(name))
      .map(({ id }) => id)
    if (endpointIds.length === 0) return

    const data = await this.describe.within(tx, tenantId, event)
    if (data !== undefined) await this.within(tx, tenantId, endpointIds, { type: name, data })
  }

  async within(
    tx: Transaction,
    tenantId: string,
    endpointIds: string[],
    { type, data }: { type: string; data: unknown },
  ) {
    // An endpoint that is being deleted must not fail someone else's change.
    const kept = await tx.$queryRaw<{ id: string }[]>`
      SELECT id FROM webhook_endpoints WHERE id = ANY (${endpointIds}::uuid[]) FOR KEY SHARE`
    const body = JSON.stringify({ type, timestamp: new Date(), data })
    const deliveries = await tx.webhookDelivery.createManyAndReturn({
      data: kept.map(({ id }) => ({ tenantId, endpointId: id, type, body })),
      omit: { body: true },
    })
    for (const { id: deliveryId, endpointId, turn } of deliveries)
      await this.jobs.enqueue(tx, deliverWebhook, {
        tenantId,
        endpointId,
        deliveryId,
        turn,
        failures: 0,
      })
    return deliveries
  }
}
