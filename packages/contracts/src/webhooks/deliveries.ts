import * as z from 'zod'
import { listQuery } from '../http/list-query.ts'
import { accepted, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { timestamp } from '../validation/fields.ts'
import { reading, writing } from './shared.ts'

const status = z.enum(['pending', 'succeeded', 'failed'])

export const webhookAttempt = z.object({
  attemptedAt: timestamp,
  durationMs: z.int(),
  /** Null if there was no response, and then `error` says why. */
  responseStatus: z.int().nullable(),
  /** Its first 1,000 bytes, as text. */
  responseBody: z.string().nullable(),
  error: z.enum(['timeout', 'refused', 'certificate', 'unreachable']).nullable(),
})
export type WebhookAttempt = z.output<typeof webhookAttempt>

export const webhookDelivery = z.object({
  /** Also its `webhook-id`. */
  id: z.uuid(),
  type: z.string(),
  status,
  /** The last 20, the oldest first. */
  attempts: z.array(webhookAttempt),
  nextAttemptAt: timestamp.nullable(),
  createdAt: timestamp,
})
export type WebhookDelivery = z.output<typeof webhookDelivery>

export const listWebhookDeliveries = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/webhook-endpoints/:endpointId/deliveries',
  summary: 'List an endpoint’s deliveries of the last 30 days',
  ...reading,
  query: listQuery({ sorts: ['created_at'], defaultSort: '-created_at', filters: { status } }),
  response: paged(webhookDelivery),
})
export type ListWebhookDeliveriesFilters = z.output<typeof listWebhookDeliveries.query>

export const testWebhookEndpoint = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/webhook-endpoints/:endpointId/test',
  summary: 'Send an endpoint a sample, of the type webhook.test',
  ...writing,
  response: accepted(webhookDelivery),
  errors: ['WEBHOOK_ENDPOINT_OFF'],
})

export const resendWebhookDelivery = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/webhook-endpoints/:endpointId/deliveries/:deliveryId/resend',
  summary: 'Send a delivery again, with the same webhook-id',
  ...writing,
  response: accepted(webhookDelivery),
  errors: ['WEBHOOK_ENDPOINT_OFF'],
})
