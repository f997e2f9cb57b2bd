import * as z from 'zod'
import { one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { timestamp } from '../validation/fields.ts'

export const billingOverview = z.object({
  /** The tenant's present, from which to count days left. A test clock moves it. */
  now: timestamp,
  isTrialAvailable: z.boolean(),
  /** Stripe's page for the latest invoice that waits for payment. */
  paymentUrl: z.string().nullable(),
  /** Stripe cannot work out tax from the address in the settings, and still bills to the one before. */
  isAddressRefused: z.boolean(),
  /** The simulator's console, on the local stack only. */
  consoleUrl: z.string().nullable(),
})
export type BillingOverview = z.output<typeof billingOverview>

export const getBillingOverview = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/billing',
  summary: 'What the billing screens need besides the subscription',
  access: { permission: 'billing.view' },
  response: one(billingOverview),
})
