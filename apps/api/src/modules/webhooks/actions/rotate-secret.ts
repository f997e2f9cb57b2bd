import { Injectable } from '@nestjs/common'
import type { WebhookEndpoint } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Database, lock } from '#platform/database'
import { emit } from '#platform/events'
import { asEndpoint, asEvent } from '../domain/endpoint.ts'
import { createSecret } from '../domain/signature.ts'
import { WebhookCipher } from '../infrastructure/webhook-cipher.ts'

@Injectable()
export class RotateSecret {
  constructor(
    private readonly db: Database,
    private readonly cipher: WebhookCipher,
  ) {}

  run(actor: Member, id: string): Promise<WebhookEndpoint & { secret: string }> {
    const secret = createSecret()
    return this.db.forTenant(actor.tenantId, async (tx) => {
      await lock(tx, `webhook endpoints ${actor.tenantId}`)
      const { sealedSecret } = await tx.webhookEndpoint.findUniqueOrThrow({ where: { id } })
      const endpoint = await tx.webhookEndpoint.update({
        where: { id },
        data: {
          sealedSecret: this.cipher.seal(secret),
          sealedPreviousSecret: sealedSecret,
          rotatedAt: new Date(),
        },
      })
      await emit(tx, 'webhook_endpoint.secret_rotated', asEvent(endpoint))
      return { ...asEndpoint(endpoint), secret }
    })
  }
}
