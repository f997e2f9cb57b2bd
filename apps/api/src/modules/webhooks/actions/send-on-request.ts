import { Injectable } from '@nestjs/common'
import type { WebhookDelivery } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Database, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { Jobs } from '#platform/jobs'
import { asDelivery, asEvent, TEST_EVENT } from '../domain/endpoint.ts'
import { deliverWebhook } from '../dto/jobs.ts'
import { QueueDeliveries } from './queue-deliveries.ts'

/** Deliveries that a manager asks for. */
@Injectable()
export class SendOnRequest {
  constructor(
    private readonly db: Database,
    private readonly jobs: Jobs,
    private readonly queue: QueueDeliveries,
  ) {}

  sample({ tenantId }: Member, id: string): Promise<WebhookDelivery> {
    return this.db.forTenant(tenantId, async (tx) => {
      const endpoint = await findActive(tx, id)
      const [delivery] = await this.queue.within(tx, tenantId, [id], {
        type: TEST_EVENT,
        data: { id },
      })
      if (!delivery) throw new Refusal('NOT_FOUND')
      await emit(tx, 'webhook_endpoint.tested', asEvent(endpoint))
      return asDelivery(delivery)
    })
  }

  again({ tenantId }: Member, endpointId: string, deliveryId: string): Promise<WebhookDelivery> {
    return this.db.forTenant(tenantId, async (tx) => {
      const endpoint = await findActive(tx, endpointId)
      const delivery = await tx.webhookDelivery.update({
        where: { id: deliveryId, endpointId },
        data: { status: 'pending', turn: { increment: 1 }, nextAttemptAt: new Date() },
      })
      await this.jobs.enqueue(tx, deliverWebhook, {
        tenantId,
        endpointId,
        deliveryId,
        turn: delivery.turn,
        failures: 0,
      })
      await emit(tx, 'webhook_endpoint.delivery_resent', asEvent(endpoint))
      return asDelivery(delivery)
    })
  }
}

async function findActive(tx: Transaction, id: string) {
  const endpoint = await tx.webhookEndpoint.findUniqueOrThrow({ where: { id } })
  if (!endpoint.isActive) throw new Refusal('WEBHOOK_ENDPOINT_OFF')
  return endpoint
}
