import { Injectable } from '@nestjs/common'
import type { CreateWebhookEndpointData, WebhookEndpoint } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Database, lock } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { OutgoingClient } from '#platform/outgoing'
import { asEndpoint, asEvent, chosenEvents, madeBy } from '../domain/endpoint.ts'
import { createSecret } from '../domain/signature.ts'
import { WebhookCipher } from '../infrastructure/webhook-cipher.ts'

const MAX_ENDPOINTS = 20

@Injectable()
export class CreateEndpoint {
  constructor(
    private readonly db: Database,
    private readonly outgoing: OutgoingClient,
    private readonly cipher: WebhookCipher,
  ) {}

  async run(
    actor: Member,
    data: CreateWebhookEndpointData,
  ): Promise<WebhookEndpoint & { secret: string }> {
    const events = chosenEvents(actor, data.events)
    await this.outgoing.assertCallable(data.url, 'url')
    const secret = createSecret()

    return this.db.forTenant(actor.tenantId, async (tx) => {
      await lock(tx, `webhook endpoints ${actor.tenantId}`)
      if ((await tx.webhookEndpoint.count()) >= MAX_ENDPOINTS)
        throw new Refusal('TOO_MANY_WEBHOOK_ENDPOINTS', { values: { max: MAX_ENDPOINTS } })
      const endpoint = await tx.webhookEndpoint.create({
        data: { ...data, ...madeBy(actor), events, sealedSecret: this.cipher.seal(secret) },
      })
      await emit(tx, 'webhook_endpoint.created', asEvent(endpoint))
      return { ...asEndpoint(endpoint), secret }
    })
  }
}
