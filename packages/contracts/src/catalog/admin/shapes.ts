import * as z from 'zod'
import { timestamp } from '../../validation/fields.ts'
import { entitlement, meter, plan, price } from '../plan.ts'

const described = z.object({
  id: z.uuid(),
  /** In the caller's language, as customers would read it. */
  name: z.string(),
  description: z.string().nullable(),
  /** By locale, as written: no fallback. */
  translations: z.record(
    z.string(),
    z.object({ name: z.string().nullable(), description: z.string().nullable() }),
  ),
  isActive: z.boolean(),
  metadata: z.record(z.string(), z.unknown()).nullable(),
  createdAt: timestamp,
  updatedAt: timestamp,
})

export const adminFeature = described.extend({
  code: z.string(),
  isSystem: z.boolean(),
  meter: meter.nullable(),
})
export type AdminFeature = z.output<typeof adminFeature>

export const adminEntitlement = entitlement.extend({
  planId: z.uuid(),
  feature: adminFeature,
  createdAt: timestamp,
  updatedAt: timestamp,
})
export type AdminEntitlement = z.output<typeof adminEntitlement>

export const adminPrice = price.extend({ stripePriceId: z.string().nullable() })
export type AdminPrice = z.output<typeof adminPrice>

const productAlone = described.extend({ slug: z.string() })

export const adminPlan = plan.extend({
  ...described.shape,
  prices: z.array(adminPrice),
  entitlements: z.array(adminEntitlement),
  product: productAlone.optional(),
})
export type AdminPlan = z.output<typeof adminPlan>

export const adminProduct = productAlone.extend({
  plans: z.array(adminPlan).optional(),
  plansCount: z.int().optional(),
})
export type AdminProduct = z.output<typeof adminProduct>
