import * as z from 'zod'
import { invoice } from '../billing/invoices.ts'
import { subscription, subscriptionStatus } from '../billing/subscription.ts'
import { listQuery } from '../http/list-query.ts'
import { accepted, one, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { teamMember } from '../team/members.ts'
import { tenant } from '../tenants/tenant.ts'
import { entitlementOverride } from '../usage/overrides.ts'
import { tenantEntitlement } from '../usage/usage.ts'
import { clearable, line, searchTerm, timestamp } from '../validation/fields.ts'

export const tenantStatus = z.enum(['active', 'suspended', 'closed'])
export type TenantStatus = z.output<typeof tenantStatus>

const summary = {
  status: tenantStatus,
  owner: teamMember.pick({ id: true, name: true, email: true }),
  membersCount: z.int(),
}

export const adminTenant = tenant
  .pick({ id: true, name: true, slug: true, suspendedAt: true, createdAt: true })
  .extend({
    ...summary,
    subscription: z.object({ planName: z.string(), status: subscriptionStatus }).nullable(),
  })
export type AdminTenant = z.output<typeof adminTenant>

export const adminTenantDetails = tenant.extend({
  ...summary,
  closedAt: timestamp.nullable(),
  stripeCustomerId: z.string().nullable(),
  subscription: subscription.nullable(),
  /** The first 100 to have joined. `GET /admin/users` lists them all. */
  members: z.array(teamMember),
  /** The latest 100. */
  invoices: z.array(invoice),
  usage: z.array(tenantEntitlement),
  /** Those that have expired are left out. */
  overrides: z.array(entitlementOverride),
})
export type AdminTenantDetails = z.output<typeof adminTenantDetails>

export const listAdminTenants = defineRoute({
  method: 'GET',
  path: '/admin/tenants',
  summary: 'Search all tenants, by name, slug, id, Stripe customer or a member’s address',
  access: { admin: 'tenants.view' },
  query: listQuery({
    sorts: ['created_at', 'name'],
    defaultSort: '-created_at',
    filters: { search: searchTerm, status: tenantStatus },
  }),
  response: paged(adminTenant),
})
export type ListAdminTenantsFilters = z.output<typeof listAdminTenants.query>

export const getAdminTenant = defineRoute({
  method: 'GET',
  path: '/admin/tenants/:tenantId',
  summary: 'A tenant with its members, subscription, invoices and usage',
  access: { admin: 'tenants.view' },
  response: one(adminTenantDetails),
})

export const suspendTenant = defineRoute({
  method: 'POST',
  path: '/admin/tenants/:tenantId/suspend',
  summary: 'Shut a tenant’s members and keys out; its subscription goes on',
  access: { admin: 'tenants.suspend' },
  needs: 'inPerson',
  body: z.object({ reason: clearable(line(500)).optional() }),
  response: one(adminTenantDetails),
})
export type SuspendTenantData = z.output<typeof suspendTenant.body>

export const restoreTenant = defineRoute({
  method: 'POST',
  path: '/admin/tenants/:tenantId/restore',
  summary: 'End a tenant’s suspension, or reopen one that was closed in the last 30 days',
  access: { admin: 'tenants.suspend' },
  needs: 'inPerson',
  response: one(adminTenantDetails),
  errors: ['TENANT_NOT_RESTORABLE', 'OWNER_DISABLED', 'USER_BELONGS_TO_ANOTHER_TENANT'],
})

export const rereadTenant = defineRoute({
  method: 'POST',
  path: '/admin/tenants/:tenantId/reread',
  summary: 'Read a tenant’s subscriptions and invoices from Stripe again',
  access: { admin: 'operations.replay' },
  needs: 'inPerson',
  response: accepted(z.null()),
  errors: ['NO_SUBSCRIPTION'],
})
