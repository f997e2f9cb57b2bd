import * as z from 'zod'
import { permissions } from '../access/permissions.ts'
import { created, list, noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { line } from '../validation/fields.ts'

export const role = z.object({
  id: z.uuid(),
  /** A built-in role is named `owner`, `admin` or `member`, which the interface translates. */
  name: z.string(),
  permissions: z.array(z.enum(permissions)),
  isBuiltIn: z.boolean(),
})
export type Role = z.output<typeof role>

const fields = z.object({ name: line(100), permissions: z.array(z.enum(permissions)).max(500) })

export const listRoles = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/team/roles',
  summary: 'List the roles, the built-in ones first',
  access: 'member',
  response: list(role),
})

export const getRole = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/team/roles/:roleId',
  summary: 'Read a role',
  access: 'member',
  response: one(role),
})

export const createRole = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/team/roles',
  summary: 'Create a role',
  access: { permission: 'roles.manage' },
  needs: 'noImpersonation',
  body: fields,
  response: created(role),
  errors: ['PERMISSION_NOT_HELD', 'TOO_MANY_ROLES'],
  noTool: 'It manages the team.',
})
export type CreateRoleData = z.output<typeof createRole.body>

export const updateRole = defineRoute({
  method: 'PATCH',
  path: '/tenant/:tenantId/team/roles/:roleId',
  summary: 'Change a role',
  access: { permission: 'roles.manage' },
  needs: 'noImpersonation',
  body: fields.partial(),
  response: one(role),
  errors: ['ROLE_IS_BUILT_IN', 'PERMISSION_NOT_HELD'],
  noTool: 'It manages the team.',
})
export type UpdateRoleData = z.output<typeof updateRole.body>

export const deleteRole = defineRoute({
  method: 'DELETE',
  path: '/tenant/:tenantId/team/roles/:roleId',
  summary: 'Delete a role that no member or pending invitation has',
  access: { permission: 'roles.manage' },
  needs: 'noImpersonation',
  response: noContent(),
  errors: ['ROLE_IS_BUILT_IN', 'IN_USE'],
  noTool: 'It manages the team.',
})
