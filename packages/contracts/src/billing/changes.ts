import * as z from 'zod'
import { accepted, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { id, text, timestamp } from '../validation/fields.ts'
import { invoiceLine } from './invoices.ts'

const command = {
  method: 'POST',
  access: { permission: 'billing.manage' },
  needs: 'nothing',
  rateLimit: { perMinute: 30 },
} as const

const changeRefusals = [
  'NO_SUBSCRIPTION',
  'ALREADY_ON_PLAN',
  'CHECKOUT_REQUIRED',
  'PAYMENT_OUTSTANDING',
  'PLAN_NOT_AVAILABLE_IN_CURRENCY',
  'PRICE_NOT_LINKED',
  'SEAT_LIMIT_REACHED',
] as const

export const changePreview = z.object({
  /** What is charged now. Credit that is left over goes towards later invoices. */
  amountCents: z.int(),
  taxCents: z.int(),
  currency: z.string(),
  lines: z.array(invoiceLine),
  /** Send it with the change, within half an hour, to be charged exactly this. */
  prorationDate: timestamp,
})
export type ChangePreview = z.output<typeof changePreview>

export const previewPlanChange = defineRoute({
  ...command,
  path: '/tenant/:tenantId/subscription/preview-change',
  summary: 'What a change of plan would cost now',
  body: z.object({ planId: id }),
  response: one(changePreview),
  errors: changeRefusals,
  noEvent: 'It changes nothing.',
  noTool: 'It manages payment.',
})
export type PreviewPlanChangeData = z.output<typeof previewPlanChange.body>

export const changePlan = defineRoute({
  ...command,
  path: '/tenant/:tenantId/subscription/change-plan',
  summary: 'Change plan at once, prorated',
  body: z.object({ planId: id, prorationDate: timestamp.nullish() }),
  /** With a `paymentUrl`, the change waits until the payment is confirmed there (3-D Secure). */
  response: accepted(z.object({ paymentUrl: z.url().nullable() })),
  errors: [...changeRefusals, 'PAYMENT_DECLINED'],
  noTool: 'It manages payment.',
})
export type ChangePlanData = z.output<typeof changePlan.body>

export const cancelSubscription = defineRoute({
  ...command,
  path: '/tenant/:tenantId/subscription/cancel',
  summary: 'Cancel at the end of the period, or at once with no refund',
  body: z.object({ immediately: z.boolean().optional(), reason: text(2000).nullish() }),
  response: accepted(z.null()),
  errors: ['NO_SUBSCRIPTION'],
  noTool: 'It manages payment.',
})
export type CancelSubscriptionData = z.output<typeof cancelSubscription.body>

export const resumeSubscription = defineRoute({
  ...command,
  path: '/tenant/:tenantId/subscription/resume',
  summary: 'Take back a cancellation that has not yet taken effect',
  response: accepted(z.null()),
  errors: ['NO_SUBSCRIPTION'],
  noTool: 'It manages payment.',
})

export const openBillingPortal = defineRoute({
  ...command,
  path: '/tenant/:tenantId/billing/portal',
  summary: 'Open Stripe’s portal, for cards and billing details',
  response: one(z.object({ url: z.url() })),
  noTool: 'It manages payment.',
})
