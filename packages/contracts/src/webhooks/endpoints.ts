import * as z from 'zod'
import { listQuery } from '../http/list-query.ts'
import { created, noContent, one, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { clearable, line, timestamp } from '../validation/fields.ts'
import { reading, writing } from './shared.ts'

export const webhookEndpoint = z.object({
  id: z.uuid(),
  url: z.string(),
  description: z.string().nullable(),
  events: z.array(z.string()),
  isActive: z.boolean(),
  /** Why we turned it off: a 410, five days of failures, or its maker's loss of access. */
  disabledReason: z.enum(['gone', 'failing', 'revoked']).nullable(),
  failingSince: timestamp.nullable(),
  createdAt: timestamp,
})
export type WebhookEndpoint = z.output<typeof webhookEndpoint>

const withSecret = webhookEndpoint.extend({ secret: z.string() })

const fields = z.object({
  url: line(2000).meta({ examples: ['https://localhost/webhooks'] }),
  /** Names, or `*` for all. */
  events: z
    .array(line(100))
    .min(1)
    .max(500)
    .meta({ examples: [['*']] }),
  description: clearable(line(255)).optional(),
})

export const listWebhookEvents = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/webhook-events',
  summary: 'The events that the caller may choose for an endpoint',
  ...reading,
  /** `localReceiverUrl` receives and shows webhooks, on the local stack only. */
  response: one(z.object({ events: z.array(z.string()), localReceiverUrl: z.string().nullable() })),
})

export const listWebhookEndpoints = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/webhook-endpoints',
  summary: 'List webhook endpoints',
  ...reading,
  query: listQuery({ sorts: ['created_at'], defaultSort: '-created_at' }),
  response: paged(webhookEndpoint),
})
export type ListWebhookEndpointsFilters = z.output<typeof listWebhookEndpoints.query>

export const getWebhookEndpoint = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/webhook-endpoints/:endpointId',
  summary: 'Read a webhook endpoint',
  ...reading,
  response: one(webhookEndpoint),
})

export const createWebhookEndpoint = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/webhook-endpoints',
  summary: 'Add a webhook endpoint, whose secret is shown this once',
  ...writing,
  body: fields,
  response: created(withSecret),
  errors: ['TOO_MANY_WEBHOOK_ENDPOINTS', 'PERMISSION_NOT_HELD'],
})
export type CreateWebhookEndpointData = z.output<typeof createWebhookEndpoint.body>

export const updateWebhookEndpoint = defineRoute({
  method: 'PATCH',
  path: '/tenant/:tenantId/webhook-endpoints/:endpointId',
  summary: 'Change a webhook endpoint, or turn it on or off',
  ...writing,
  body: fields.extend({ isActive: z.boolean() }).partial(),
  response: one(webhookEndpoint),
  errors: ['PERMISSION_NOT_HELD'],
})
export type UpdateWebhookEndpointData = z.output<typeof updateWebhookEndpoint.body>

export const deleteWebhookEndpoint = defineRoute({
  method: 'DELETE',
  path: '/tenant/:tenantId/webhook-endpoints/:endpointId',
  summary: 'Delete a webhook endpoint and its deliveries',
  ...writing,
  response: noContent(),
})

export const rotateWebhookSecret = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/webhook-endpoints/:endpointId/rotate-secret',
  summary: 'Give an endpoint a new secret. Both sign for a day.',
  ...writing,
  response: one(withSecret),
})
