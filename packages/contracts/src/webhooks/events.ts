import * as z from 'zod'
import { defineEvent } from '../feature/define-events.ts'

// The rest of a URL may be a secret.
const endpointEvent = defineEvent({
  about: 'webhook_endpoint',
  permission: 'webhooks.manage',
  payload: z.object({ id: z.uuid(), host: z.string(), reason: z.string().optional() }),
  audit: ({ id, host }) => ({ target: id, title: host }),
  page: '/webhooks',
})

export default {
  'webhook_endpoint.created': endpointEvent,
  'webhook_endpoint.updated': endpointEvent,
  'webhook_endpoint.deleted': endpointEvent,
  'webhook_endpoint.secret_rotated': endpointEvent,
  'webhook_endpoint.tested': endpointEvent,
  'webhook_endpoint.delivery_resent': endpointEvent,
  /** Turned off by us, and not by a manager. */
  'webhook_endpoint.disabled': endpointEvent,
}
