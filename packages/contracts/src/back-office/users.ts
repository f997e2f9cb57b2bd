import * as z from 'zod'
import { platformRoles } from '../access/admin-permissions.ts'
import { account, user } from '../accounts/account.ts'
import { listQuery } from '../http/list-query.ts'
import { created, noContent, one, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { id, line, searchTerm, timestamp } from '../validation/fields.ts'

export const adminUser = user.omit({ hasPassword: true }).extend({
  disabledAt: timestamp.nullable(),
  tenants: z.array(z.object({ id: z.uuid(), name: z.string(), role: z.string() })),
})
export type AdminUser = z.output<typeof adminUser>

export const listAdminUsers = defineRoute({
  method: 'GET',
  path: '/admin/users',
  summary: 'Search all users, by name, address or id',
  access: { admin: 'users.view' },
  query: listQuery({
    sorts: ['created_at', 'name', 'email'],
    defaultSort: '-created_at',
    filters: {
      search: searchTerm,
      status: z.enum(['platform_admin', 'disabled']),
      platformRole: z.enum(platformRoles),
      tenantId: id,
    },
  }),
  response: paged(adminUser),
})
export type ListAdminUsersFilters = z.output<typeof listAdminUsers.query>

export const getAdminUser = defineRoute({
  method: 'GET',
  path: '/admin/users/:userId',
  summary: 'Read a user',
  access: { admin: 'users.view' },
  response: one(adminUser),
})

export const updateAdminUser = defineRoute({
  method: 'PATCH',
  path: '/admin/users/:userId',
  summary: 'Disable or enable a user, and give or take away a platform role',
  access: { admin: 'users.update' },
  needs: 'inPerson',
  body: z
    .object({
      isDisabled: z.boolean(),
      isPlatformAdmin: z.boolean(),
      platformRole: z.enum(platformRoles).nullable(),
    })
    .partial(),
  response: one(adminUser),
  errors: [
    'LAST_PLATFORM_ADMIN',
    'CANNOT_CHANGE_SELF',
    'USER_NOT_VERIFIED',
    'FRESH_SIGN_IN_REQUIRED',
  ],
})
export type UpdateAdminUserData = z.output<typeof updateAdminUser.body>

export const resetMfa = defineRoute({
  method: 'POST',
  path: '/admin/users/:userId/reset-mfa',
  summary: 'Remove a user’s authenticator app and passkeys, end their sessions, and tell them',
  access: { admin: 'users.update' },
  needs: 'stepUp',
  body: z.object({ reason: line(500) }),
  response: one(adminUser),
  errors: ['CANNOT_CHANGE_SELF'],
})
export type ResetMfaData = z.output<typeof resetMfa.body>

export const startImpersonation = defineRoute({
  method: 'POST',
  path: '/admin/impersonation',
  summary: 'Make this sign-in act as a member of one tenant, for an hour at most',
  access: { admin: 'users.impersonate' },
  needs: 'stepUp',
  body: z.object({ userId: id, tenantId: id, reason: line(500) }),
  response: created(account),
  errors: ['CANNOT_IMPERSONATE', 'TENANT_SUSPENDED', 'TENANT_REQUIRES_SECOND_FACTOR'],
})
export type StartImpersonationData = z.output<typeof startImpersonation.body>

export const endImpersonation = defineRoute({
  method: 'DELETE',
  path: '/auth/impersonation',
  summary: 'Stop impersonating, if this sign-in still is',
  access: 'user',
  needs: 'nothing',
  response: noContent(),
})
