import * as z from 'zod'
import { platformRoles } from '../access/admin-permissions.ts'
import { permissions } from '../access/permissions.ts'
import { one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { localeCode, timestamp } from '../validation/fields.ts'
import { personName, timeZone } from './fields.ts'

export const user = z.object({
  id: z.uuid(),
  name: z.string(),
  email: z.string(),
  avatarUrl: z.string().nullable(),
  locale: z.string(),
  timezone: z.string().nullable(),
  emailVerifiedAt: timestamp.nullable(),
  /** Whether `platformRole` is `admin`. */
  isPlatformAdmin: z.boolean(),
  platformRole: z.enum(platformRoles).nullable(),
  hasPassword: z.boolean(),
  createdAt: timestamp,
})
export type User = z.output<typeof user>

/** A tenant as one of its members sees it. `role` is for display; decide by `permissions`. */
export const accountTenant = z.object({
  id: z.uuid(),
  name: z.string(),
  slug: z.string(),
  logoUrl: z.string().nullable(),
  /** The latest first. */
  formerSlugs: z.array(z.string()),
  role: z.string(),
  permissions: z.array(z.enum(permissions)),
  requiresSecondFactor: z.boolean(),
  /** Of this user. An owner is exempt. */
  requiresSso: z.boolean(),
  suspendedAt: timestamp.nullable(),
})
export type AccountTenant = z.output<typeof accountTenant>

export const account = z.object({
  user,
  tenants: z.array(accountTenant),
  /** Whether this sign-in has shown a second factor, which a tenant may require. */
  hasSecondFactor: z.boolean(),
  /** Whether the user has a platform role, and `ADMIN_REQUIRE_MFA` is on. */
  backOfficeRequiresSecondFactor: z.boolean(),
  /** Set for a session from this tenant's identity provider, which opens no other. */
  ssoTenantId: z.uuid().nullable(),
  /** Set while a platform admin acts as `user`. */
  impersonation: z.object({ adminId: z.uuid(), tenantId: z.uuid(), endsAt: timestamp }).nullable(),
})
export type Account = z.output<typeof account>

export const getAccount = defineRoute({
  method: 'GET',
  path: '/auth/me',
  summary: 'The signed-in user and their tenants',
  access: 'user',
  response: one(account),
})

export const updateProfile = defineRoute({
  method: 'PATCH',
  path: '/auth/me',
  summary: 'Change one’s name, language or time zone',
  access: 'user',
  needs: 'inPerson',
  inSsoSession: true,
  body: z.object({ name: personName, locale: localeCode, timezone: timeZone.nullable() }).partial(),
  response: one(account),
})
export type UpdateProfileData = z.output<typeof updateProfile.body>
