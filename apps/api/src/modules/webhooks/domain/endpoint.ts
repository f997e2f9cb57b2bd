import {
  events,
  permissions,
  publicEvents,
  webhookDelivery,
  webhookEndpoint,
} from '@repo/contracts'
import type { EventName, Permission, WebhookDelivery, WebhookEndpoint } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { InvalidInput, Refusal } from '#platform/errors'

export const TEST_EVENT = 'webhook.test'

export function maySee(type: string, can: (permission: Permission) => boolean): boolean {
  const needed = type in events ? events[type as EventName].permission : 'member'
  return can('webhooks.manage') && needed !== 'platform' && (needed === 'member' || can(needed))
}

export const eventsFor = (actor: Member) =>
  publicEvents().filter((name) => maySee(name, (one) => actor.can(one)))

export function chosenEvents(actor: Member, chosen: string[]): string[] {
  const known: string[] = ['*', ...publicEvents()]
  if (!chosen.every((name) => known.includes(name)))
    throw new InvalidInput('events', 'validation.oneOf', {
      allowed: ['*', ...eventsFor(actor)].join(', '),
    })
  if (!chosen.every((name) => maySee(name, (one) => actor.can(one))))
    throw new Refusal('PERMISSION_NOT_HELD')
  return chosen.includes('*') ? ['*'] : [...new Set(chosen)]
}

export function madeBy(actor: Member) {
  const keyPermissions = actor.apiKeyId ? permissions.filter((one) => actor.can(one)) : []
  return { makerId: actor.userId, apiKeyId: actor.apiKeyId ?? null, keyPermissions }
}

export const asEvent = ({ id, url }: { id: string; url: string }) => ({
  id,
  host: new URL(url).host,
})

type Stored<Row, Loose extends keyof Row> = Omit<Row, Loose> & Record<Loose, unknown>

export function asEndpoint(row: Stored<WebhookEndpoint, 'disabledReason'>): WebhookEndpoint {
  return { ...row, disabledReason: webhookEndpoint.shape.disabledReason.parse(row.disabledReason) }
}

export function asDelivery(row: Stored<WebhookDelivery, 'status' | 'attempts'>): WebhookDelivery {
  const { status, attempts } = webhookDelivery.shape
  return { ...row, status: status.parse(row.status), attempts: attempts.parse(row.attempts) }
}
