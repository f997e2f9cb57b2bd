import type { WebhookEndpoint } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { emit } from '#platform/events'
import type { Prisma } from '#prisma'
import { asEvent } from '../domain/endpoint.ts'

/** Tells each one's managers, once. */
export async function turnOff(
  tx: Transaction,
  where: Prisma.WebhookEndpointWhereInput,
  reason: NonNullable<WebhookEndpoint['disabledReason']>,
): Promise<void> {
  const endpoints = await tx.webhookEndpoint.updateManyAndReturn({
    where: { ...where, isActive: true },
    data: { isActive: false, disabledReason: reason },
  })
  for (const { tenantId, ...endpoint } of endpoints)
    await emit(
      tx,
      'webhook_endpoint.disabled',
      { ...asEvent(endpoint), reason },
      { tenantId, origin: {} },
    )
}
