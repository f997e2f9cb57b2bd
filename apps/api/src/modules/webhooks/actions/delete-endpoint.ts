import { Injectable } from '@nestjs/common'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { emit } from '#platform/events'
import { asEvent } from '../domain/endpoint.ts'

@Injectable()
export class DeleteEndpoint {
  constructor(private readonly db: Database) {}

  run(actor: Member, id: string): Promise<void> {
    return this.db.forTenant(actor.tenantId, async (tx) => {
      const endpoint = await tx.webhookEndpoint.delete({ where: { id } })
      await emit(tx, 'webhook_endpoint.deleted', asEvent(endpoint))
    })
  }
}
