import * as z from 'zod'
import { one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'

export const receiveStripeEvent = defineRoute({
  method: 'POST',
  path: '/webhooks/stripe',
  summary: 'Receive an event from Stripe, signed in the Stripe-Signature header',
  access: 'public',
  response: one(z.object({ received: z.literal(true) })),
  errors: ['INVALID_SIGNATURE'],
  // Stripe sends every customer's renewal in the same minutes, from a few addresses.
  rateLimit: { perMinute: 12_000 },
  noEvent: 'It only stores Stripe’s event. The read that follows emits ours.',
})
