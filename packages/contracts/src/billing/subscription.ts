import * as z from 'zod'
import { plan } from '../catalog/plan.ts'
import { one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { currencyCode, id, timestamp } from '../validation/fields.ts'

/** Stripe's statuses, and `unknown` for any that it adds. */
export const subscriptionStatus = z.enum([
  'incomplete',
  'incomplete_expired',
  'trialing',
  'active',
  'past_due',
  'unpaid',
  'paused',
  'canceled',
  'unknown',
])
export type SubscriptionStatus = z.output<typeof subscriptionStatus>

/** The statuses in which a subscription grants its plan. */
export const grantingStatuses: readonly SubscriptionStatus[] = ['trialing', 'active', 'past_due']

/** The statuses that a subscription never leaves. Only then can its tenant subscribe again. */
export const endedStatuses: readonly SubscriptionStatus[] = ['canceled', 'incomplete_expired']

export const subscription = z.object({
  id: z.uuid(),
  status: subscriptionStatus,
  plan: plan.omit({ prices: true }),
  currency: z.string(),
  /** For one period and the whole quantity, before tax and discounts. */
  amountCents: z.int(),
  quantity: z.int(),
  trialEndsAt: timestamp.nullable(),
  currentPeriodStart: timestamp,
  currentPeriodEnd: timestamp,
  cancelAtPeriodEnd: z.boolean(),
  cancelAt: timestamp.nullable(),
})
export type Subscription = z.output<typeof subscription>

export const getSubscription = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/subscription',
  summary: 'The latest subscription, or null',
  access: { permission: 'billing.view' },
  response: one(subscription.nullable()),
})

export const startCheckout = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/subscription/checkout',
  summary: 'Open Stripe Checkout for a plan, or start one that is free',
  access: { permission: 'billing.manage' },
  needs: 'nothing',
  body: z.object({ planId: id, currency: currencyCode }),
  response: one(z.object({ url: z.url() })),
  errors: [
    'ALREADY_SUBSCRIBED',
    'CHECKOUT_IN_PROGRESS',
    'PLAN_NOT_AVAILABLE_IN_CURRENCY',
    'PRICE_NOT_LINKED',
    'SEAT_LIMIT_REACHED',
  ],
  rateLimit: { perMinute: 30 },
  noTool: 'It manages payment.',
})
export type StartCheckoutData = z.output<typeof startCheckout.body>
