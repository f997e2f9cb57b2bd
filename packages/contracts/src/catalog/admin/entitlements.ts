import * as z from 'zod'
import { list, noContent, one } from '../../http/replies.ts'
import { defineRoute } from '../../http/route.ts'
import { id } from '../../validation/fields.ts'
import { problem } from '../../validation/problems.ts'
import { entitlement } from '../plan.ts'
import { distinctBy } from './fields.ts'
import { adminEntitlement, adminPlan } from './shapes.ts'

const grant = z
  .object({
    featureId: id,
    type: entitlement.shape.type,
    value: z.int().min(1).max(2_000_000_000).nullish(),
  })
  .refine(({ type, value }) => type !== 'quota' || value, {
    ...problem('required'),
    path: ['value'],
  })
  .refine(({ type, value }) => type !== 'boolean' || !value, {
    ...problem('noneAllowed'),
    path: ['value'],
  })

export const listEntitlements = defineRoute({
  method: 'GET',
  path: '/admin/plans/:planId/entitlements',
  summary: 'List what a plan grants',
  access: { admin: 'entitlements.view' },
  response: list(adminEntitlement),
})

export const setEntitlements = defineRoute({
  method: 'PUT',
  path: '/admin/plans/:planId/entitlements',
  summary: 'Replace what a plan grants',
  access: { admin: 'entitlements.sync' },
  needs: 'inPerson',
  body: z.object({ entitlements: z.array(grant).max(500).superRefine(distinctBy('featureId')) }),
  response: one(adminPlan),
})
export type SetEntitlementsData = z.output<typeof setEntitlements.body>

export const deleteEntitlement = defineRoute({
  method: 'DELETE',
  path: '/admin/entitlements/:entitlementId',
  summary: 'Take one entitlement from its plan',
  access: { admin: 'entitlements.delete' },
  needs: 'inPerson',
  response: noContent(),
})
