import { Injectable } from '@nestjs/common'
import type {
  ListWebhookDeliveriesFilters,
  ListWebhookEndpointsFilters,
  Page,
} from '@repo/contracts'
import type { WebhookDelivery, WebhookEndpoint } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Database, orderBy, paginate } from '#platform/database'
import { asDelivery, asEndpoint } from '../domain/endpoint.ts'

@Injectable()
export class ReadEndpoints {
  constructor(private readonly db: Database) {}

  list(actor: Member, query: ListWebhookEndpointsFilters): Promise<Page<WebhookEndpoint>> {
    return this.db.readTenant(actor.tenantId, (tx) =>
      paginate(query, {
        rows: async (window) =>
          (await tx.webhookEndpoint.findMany({ orderBy: orderBy(query.sort), ...window })).map(
            asEndpoint,
          ),
        count: () => tx.webhookEndpoint.count(),
      }),
    )
  }

  one(actor: Member, id: string): Promise<WebhookEndpoint> {
    return this.db.readTenant(actor.tenantId, async (tx) =>
      asEndpoint(await tx.webhookEndpoint.findUniqueOrThrow({ where: { id } })),
    )
  }

  deliveries(
    actor: Member,
    endpointId: string,
    query: ListWebhookDeliveriesFilters,
  ): Promise<Page<WebhookDelivery>> {
    const where = { endpointId, ...query.filter }
    return this.db.readTenant(actor.tenantId, async (tx) => {
      await tx.webhookEndpoint.findUniqueOrThrow({ where: { id: endpointId } })
      return paginate(query, {
        rows: async (window) =>
          (
            await tx.webhookDelivery.findMany({
              where,
              omit: { body: true },
              orderBy: orderBy(query.sort),
              ...window,
            })
          ).map(asDelivery),
        count: () => tx.webhookDelivery.count({ where }),
      })
    })
  }
}
