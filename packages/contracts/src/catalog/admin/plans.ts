import * as z from 'zod'
import { listQuery } from '../../http/list-query.ts'
import { created, noContent, one, paged } from '../../http/replies.ts'
import { defineRoute } from '../../http/route.ts'
import { id } from '../../validation/fields.ts'
import { billingCycle, intervalUnit, pricingType } from '../plan.ts'
import { setEntitlements } from './entitlements.ts'
import { describedFields, describedFilters, identifier } from './fields.ts'
import { setPrices } from './prices.ts'
import { adminPlan } from './shapes.ts'

const fields = describedFields.extend({
  productId: id,
  slug: identifier,
  pricingType,
  /** A new plan needs this, or the two fields that it is shorthand for. */
  billingCycle: billingCycle.nullish(),
  intervalUnit: intervalUnit.optional(),
  intervalCount: z.int().min(1).max(1095).optional(),
  /** A `usage` plan needs it before its prices can be linked to Stripe. */
  usageFeatureId: id.nullish(),
  trialDays: z.int().min(0).max(730).optional(),
  sortOrder: z.int().min(-1_000_000_000).max(1_000_000_000).optional(),
  /** Each of these two, when present, replaces the whole set. */
  entitlements: setEntitlements.body.shape.entitlements.optional(),
  prices: setPrices.body.shape.prices.optional(),
})

export const listAdminPlans = defineRoute({
  method: 'GET',
  path: '/admin/plans',
  summary: 'List the plans, active or not',
  access: { admin: 'plans.view' },
  query: listQuery({
    sorts: ['sort_order', 'created_at', 'name'],
    defaultSort: 'sort_order',
    filters: { ...describedFilters, productId: id, pricingType, billingCycle },
    includes: ['product', 'entitlements', 'entitlements.feature'],
  }),
  response: paged(adminPlan),
})
export type ListAdminPlansFilters = z.output<typeof listAdminPlans.query>

export const getAdminPlan = defineRoute({
  method: 'GET',
  path: '/admin/plans/:planId',
  summary: 'Read a plan',
  access: { admin: 'plans.view' },
  response: one(adminPlan),
})

export const createPlan = defineRoute({
  method: 'POST',
  path: '/admin/plans',
  summary: 'Create a plan',
  access: { admin: 'plans.create' },
  needs: 'inPerson',
  body: fields,
  response: created(adminPlan),
})
export type CreatePlanData = z.output<typeof createPlan.body>

export const updatePlan = defineRoute({
  method: 'PATCH',
  path: '/admin/plans/:planId',
  summary: 'Change a plan; with subscribers, not its interval or pricing type',
  access: { admin: 'plans.update' },
  needs: 'inPerson',
  body: fields.partial(),
  response: one(adminPlan),
  errors: ['IN_USE'],
})
export type UpdatePlanData = z.output<typeof updatePlan.body>

export const duplicatePlan = defineRoute({
  method: 'POST',
  path: '/admin/plans/:planId/duplicate',
  summary: 'Make an inactive copy of a plan, with no Stripe links',
  access: { admin: 'plans.create' },
  needs: 'inPerson',
  response: created(adminPlan),
})

export const deletePlan = defineRoute({
  method: 'DELETE',
  path: '/admin/plans/:planId',
  summary: 'Delete a plan that nobody has subscribed to',
  access: { admin: 'plans.delete' },
  needs: 'inPerson',
  response: noContent(),
  errors: ['IN_USE'],
})
