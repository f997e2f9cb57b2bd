import * as z from 'zod'
import { listQuery } from '../http/list-query.ts'
import { created, list, noContent, one, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { id, timestamp } from '../validation/fields.ts'

const reading = { access: { permission: 'sso.manage' }, noTool: 'It manages credentials.' } as const
const writing = { ...reading, needs: 'freshSignIn' } as const

export const scimToken = z.object({
  id: z.uuid(),
  /** The end of the token, to tell it by. */
  hint: z.string(),
  baseUrl: z.string(),
  lastUsedAt: timestamp.nullable(),
  createdAt: timestamp,
})
export type ScimToken = z.output<typeof scimToken>

export const scimGroup = z.object({
  id: z.uuid(),
  displayName: z.string(),
  /** The role that its members get. */
  roleId: z.uuid().nullable(),
  memberCount: z.int(),
})
export type ScimGroup = z.output<typeof scimGroup>

export const listScimTokens = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/scim-tokens',
  summary: 'List SCIM tokens',
  ...reading,
  response: list(scimToken),
})

export const createScimToken = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/scim-tokens',
  summary: 'Create a SCIM token, which is shown this once',
  ...writing,
  feature: 'sso',
  body: z.object({}),
  response: created(scimToken.extend({ token: z.string() })),
  errors: ['TOO_MANY_SCIM_TOKENS'],
})

export const revokeScimToken = defineRoute({
  method: 'DELETE',
  path: '/tenant/:tenantId/scim-tokens/:scimTokenId',
  summary: 'Revoke a SCIM token',
  ...writing,
  response: noContent(),
})

export const listScimGroups = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/scim-groups',
  summary: 'List the groups that SCIM has sent',
  ...reading,
  query: listQuery({ sorts: ['display_name'], defaultSort: 'display_name' }),
  response: paged(scimGroup),
})
export type ListScimGroupsFilters = z.output<typeof listScimGroups.query>

export const mapScimGroup = defineRoute({
  method: 'PATCH',
  path: '/tenant/:tenantId/scim-groups/:scimGroupId',
  summary: 'Choose the role that a group’s members get',
  ...writing,
  body: z.object({ roleId: id.nullable() }),
  response: one(scimGroup),
  errors: ['CANNOT_ASSIGN_OWNER', 'PERMISSION_NOT_HELD'],
})
export type MapScimGroupData = z.output<typeof mapScimGroup.body>
