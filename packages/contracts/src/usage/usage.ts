import * as z from 'zod'
import { entitlement, meter } from '../catalog/plan.ts'
import { accepted, list } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { line, timestamp } from '../validation/fields.ts'

export const tenantEntitlement = z.object({
  code: z.string(),
  name: z.string(),
  type: entitlement.shape.type,
  /** Null where there is no limit. */
  limit: z.int().nullable(),
  /** Null for a feature that is neither metered nor counted. */
  used: z.int().nullable(),
})
export type TenantEntitlement = z.output<typeof tenantEntitlement>

export const listTenantEntitlements = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/entitlements',
  summary: 'What the tenant’s plan grants, or the allowances of a tenant without one',
  access: 'member',
  response: list(tenantEntitlement),
})

export const featureUsage = z.object({
  code: z.string(),
  name: z.string(),
  meter,
  /** Whether the plan is priced by it. `used` is then what the next invoice will have. */
  isBilled: z.boolean(),
  used: z.int(),
  /** What counts towards `limit`. For a billed feature that includes use from before it was billed. */
  usedOfQuota: z.int(),
  limit: z.int().nullable(),
  periodStart: timestamp,
  periodEnd: timestamp,
  /** The days, in UTC, on which there was any use. Each is aggregated as the meter says. */
  daily: z.array(z.object({ date: z.iso.date(), used: z.int() })),
})
export type FeatureUsage = z.output<typeof featureUsage>

export const getUsage = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/usage',
  summary: 'The use of each metered feature in this period',
  access: { permission: 'billing.view' },
  response: list(featureUsage),
})

export const recordUsage = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/usage/events',
  summary: 'Record a use of a metered feature; a repeated key counts once',
  access: { permission: 'usage.record' },
  needs: 'noImpersonation',
  body: z.object({
    code: line(255),
    quantity: z.int().min(0).max(1_000_000_000),
    idempotencyKey: line(255),
  }),
  response: accepted(z.null()),
  errors: ['FEATURE_NOT_ENTITLED', 'METER_NOT_CUSTOMER_REPORTED', 'QUOTA_EXCEEDED'],
  rateLimit: { perMinute: 6000 },
  noEvent: 'A usage event is its own record, and too frequent to announce.',
  noTool: 'It manages payment.',
})
export type RecordUsageData = z.output<typeof recordUsage.body>
