import * as z from 'zod'
import { permissions } from '../access/permissions.ts'
import { bare, created, list, noContent } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { clearable, currencyCode, emailAddress, line, timestamp } from '../validation/fields.ts'
import { countryCode, tenantSlug, vatNumber } from './fields.ts'

export const tenant = z.object({
  id: z.uuid(),
  name: z.string(),
  slug: z.string(),
  logoUrl: z.string().nullable(),
  ownerId: z.uuid(),
  preferredCurrency: z.string(),
  legalName: z.string().nullable(),
  address: z.string().nullable(),
  postalCode: z.string().nullable(),
  city: z.string().nullable(),
  state: z.string().nullable(),
  country: z.string().nullable(),
  vatNumber: z.string().nullable(),
  billingEmail: z.string().nullable(),
  requiresSecondFactor: z.boolean(),
  suspendedAt: timestamp.nullable(),
  onboardingCompletedAt: timestamp.nullable(),
  createdAt: timestamp,
})
export type Tenant = z.output<typeof tenant>

const ownTenant = tenant.extend({
  formerSlugs: z.array(z.string()),
  role: z.string(),
  permissions: z.array(z.enum(permissions)),
})

export const getTenant = defineRoute({
  method: 'GET',
  path: '/tenant',
  summary: 'The tenant named by X-Tenant-ID, else the caller’s first',
  access: 'member',
  response: bare(z.object({ tenant })),
  errors: ['NO_TENANT', 'TENANT_ACCESS_DENIED'],
})

export const updateTenant = defineRoute({
  method: 'PATCH',
  path: '/tenant',
  summary: 'Change the tenant named by X-Tenant-ID, else the caller’s first',
  access: { permission: 'tenant.update' },
  needs: 'nothing',
  body: z
    .object({
      name: line(255),
      slug: tenantSlug,
      preferredCurrency: currencyCode,
      legalName: clearable(line(255)),
      address: clearable(line(500)),
      postalCode: clearable(line(32)),
      city: clearable(line(255)),
      state: clearable(line(255)),
      country: clearable(countryCode),
      vatNumber: clearable(vatNumber),
      billingEmail: clearable(emailAddress),
      requiresSecondFactor: z.boolean(),
      onboardingCompleted: z.literal(true),
    })
    .partial(),
  response: bare(z.object({ tenant })),
  errors: ['NO_TENANT', 'TENANT_ACCESS_DENIED'],
  noTool: 'It manages the tenant itself.',
})
export type UpdateTenantData = z.output<typeof updateTenant.body>

export const deleteTenant = defineRoute({
  method: 'DELETE',
  path: '/tenant/:tenantId',
  summary: 'Close a tenant at once; its data is purged after 30 days',
  access: { permission: 'tenant.delete' },
  needs: 'stepUp',
  response: noContent(),
  noTool: 'It manages the tenant itself.',
})

export const listTenants = defineRoute({
  method: 'GET',
  path: '/tenants',
  summary: 'List one’s own tenants',
  access: 'user',
  response: list(ownTenant),
})

export const createTenant = defineRoute({
  method: 'POST',
  path: '/tenants',
  summary: 'Create a tenant, as its owner',
  access: 'user',
  needs: 'inPerson',
  inSsoSession: false,
  body: z.object({ name: line(255) }),
  response: created(ownTenant),
  errors: ['USER_BELONGS_TO_ANOTHER_TENANT', 'TOO_MANY_TENANTS'],
  rateLimit: { perMinute: 10, shared: true },
})
export type CreateTenantData = z.output<typeof createTenant.body>
