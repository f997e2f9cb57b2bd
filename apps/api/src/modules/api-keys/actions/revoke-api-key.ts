import { Injectable } from '@nestjs/common'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { emit } from '#platform/events'

@Injectable()
export class RevokeApiKey {
  constructor(private readonly db: Database) {}

  async run(actor: Member, id: string): Promise<void> {
    await this.db.forTenant(actor.tenantId, async (tx) => {
      const { name } = await tx.apiKey.delete({ where: { id } })
      await emit(tx, 'api_key.revoked', { id, name })
    })
  }
}
