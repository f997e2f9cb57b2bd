import * as z from 'zod'
import { noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { dayOrTime, integer, line, timestamp } from '../validation/fields.ts'

export const entitlementOverride = z.object({
  code: z.string(),
  /** Null for no limit. */
  value: z.int().nullable(),
  reason: z.string(),
  expiresAt: timestamp.nullable(),
})
export type EntitlementOverride = z.output<typeof entitlementOverride>

export const overrideEntitlement = defineRoute({
  method: 'PUT',
  path: '/admin/tenants/:tenantId/entitlements/:code',
  summary: 'Grant one tenant a feature or a quota, whatever its plan says',
  access: { admin: 'tenants.override' },
  needs: 'inPerson',
  body: z.object({
    value: integer.min(0).nullish(),
    reason: line(500),
    expiresAt: dayOrTime.nullish(),
  }),
  response: one(entitlementOverride),
})
export type OverrideEntitlementData = z.output<typeof overrideEntitlement.body>

export const endEntitlementOverride = defineRoute({
  method: 'DELETE',
  path: '/admin/tenants/:tenantId/entitlements/:code',
  summary: 'Put a tenant back on what its plan says of a feature',
  access: { admin: 'tenants.override' },
  needs: 'inPerson',
  response: noContent(),
})
