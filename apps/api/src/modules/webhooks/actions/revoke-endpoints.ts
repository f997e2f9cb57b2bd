import { Injectable } from '@nestjs/common'
import { Revokes, type Revocation, type Revoker } from '#modules/identity'
import type { Transaction } from '#platform/database'
import { HearsEvents, type DomainEvent, type EventListener } from '#platform/events'
import type { Prisma } from '#prisma'
import { turnOff } from './turn-off.ts'

/** Disabling and suspension need nothing here: each event and each attempt looks up what the maker holds. */
@Revokes()
@HearsEvents()
@Injectable()
export class RevokeEndpoints implements Revoker, EventListener {
  async revoke(tx: Transaction, revocation: Revocation): Promise<void> {
    const where = endpointsEndedBy(revocation)
    if (where) await turnOff(tx, where, 'revoked')
    if (revocation.cause !== 'erasure') return
    await tx.webhookDelivery.deleteMany({
      where: {
        status: { not: 'pending' },
        type: { startsWith: 'member.' },
        body: { contains: revocation.userId },
      },
    })
  }

  async hear(tx: Transaction, { name, tenantId, payload }: DomainEvent): Promise<void> {
    if (name !== 'api_key.revoked' || !tenantId) return
    await turnOff(tx, { tenantId, apiKeyId: (payload as { id: string }).id }, 'revoked')
  }
}

function endpointsEndedBy(revocation: Revocation): Prisma.WebhookEndpointWhereInput | undefined {
  if ('userIds' in revocation) {
    const { tenantId, userIds, stillHeld } = revocation
    return stillHeld.includes('webhooks.manage')
      ? undefined
      : { tenantId, makerId: { in: userIds } }
  }
  if (!('userId' in revocation)) return undefined
  const isAsked = revocation.cause === 'passwordReset' && revocation.withApiKeys === true
  return isAsked || ['eviction', 'erasure'].includes(revocation.cause)
    ? { makerId: revocation.userId }
    : undefined
}
