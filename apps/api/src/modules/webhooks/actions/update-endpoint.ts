import { Injectable } from '@nestjs/common'
import type { UpdateWebhookEndpointData, WebhookEndpoint } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { emit } from '#platform/events'
import { OutgoingClient } from '#platform/outgoing'
import { asEndpoint, asEvent, chosenEvents, madeBy } from '../domain/endpoint.ts'

@Injectable()
export class UpdateEndpoint {
  constructor(
    private readonly db: Database,
    private readonly outgoing: OutgoingClient,
  ) {}

  /** Whoever decides what goes where becomes its maker, so nobody can redirect what they may not see. */
  async run(actor: Member, id: string, data: UpdateWebhookEndpointData): Promise<WebhookEndpoint> {
    const events = data.events && chosenEvents(actor, data.events)
    if (data.url) await this.outgoing.assertCallable(data.url, 'url')
    const startsAfresh = Boolean(data.url ?? data.isActive)

    return this.db.forTenant(actor.tenantId, async (tx) => {
      const endpoint = await tx.webhookEndpoint.update({
        where: { id },
        data: {
          ...data,
          events,
          ...((startsAfresh || events) && madeBy(actor)),
          ...(startsAfresh && { failingSince: null }),
          ...(data.isActive && { disabledReason: null }),
        },
      })
      await emit(tx, 'webhook_endpoint.updated', asEvent(endpoint))
      return asEndpoint(endpoint)
    })
  }
}
