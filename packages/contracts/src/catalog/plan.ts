import * as z from 'zod'
import { timestamp } from '../validation/fields.ts'

export const pricingType = z.enum(['flat', 'seat', 'usage'])
export type PricingType = z.output<typeof pricingType>

export const intervalUnit = z.enum(['day', 'week', 'month', 'year'])
export type IntervalUnit = z.output<typeof intervalUnit>

/** Shorthand for an interval: `quarterly` is `month` × 3. */
export const billingCycle = z.enum(['weekly', 'monthly', 'quarterly', 'yearly'])
export type BillingCycle = z.output<typeof billingCycle>

export const meterReset = z.enum(['billing_period', 'monthly'])

export const meter = z.object({
  aggregation: z.enum(['sum', 'count', 'max', 'last']),
  /** Past the quota, `hard` refuses, `soft` lets it through and warns, and `none` only counts. */
  enforcement: z.enum(['none', 'soft', 'hard']),
  /**
   * Whether customers may record its use through the API. Unless it is set, they may not for `last`,
   * where a report of 0 would empty their bill.
   */
  customerReported: z.boolean().optional(),
  /** When its quota starts again. Unless it is set, that is with each `billing_period`. */
  reset: meterReset.optional(),
})
export type Meter = z.output<typeof meter>

export const price = z.object({ id: z.uuid(), currency: z.string(), priceCents: z.int() })
export type Price = z.output<typeof price>

export const entitlement = z.object({
  id: z.uuid(),
  featureId: z.uuid(),
  type: z.enum(['boolean', 'quota']),
  value: z.int().nullable(),
  feature: z.object({
    code: z.string(),
    name: z.string(),
    /** When its quota starts again, if it is metered. */
    meterReset: meterReset.nullish(),
  }),
})
export type Entitlement = z.output<typeof entitlement>

export const plan = z.object({
  id: z.uuid(),
  productId: z.uuid(),
  name: z.string(),
  description: z.string().nullable(),
  slug: z.string(),
  pricingType,
  /** Null for an interval that has no shorthand. */
  billingCycle: billingCycle.nullable(),
  intervalUnit,
  intervalCount: z.int(),
  /** For a `usage` plan: the metered feature that its price is per unit of. */
  usageFeatureId: z.uuid().nullable(),
  trialDays: z.int(),
  sortOrder: z.int(),
  metadata: z.record(z.string(), z.unknown()).nullable(),
  prices: z.array(price),
  entitlements: z.array(entitlement),
  createdAt: timestamp,
  updatedAt: timestamp,
})
export type Plan = z.output<typeof plan>
