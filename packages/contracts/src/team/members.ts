import * as z from 'zod'
import { listQuery } from '../http/list-query.ts'
import { noContent, one, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { id, searchTerm, timestamp } from '../validation/fields.ts'

export const teamMember = z.object({
  /** The user's id. */
  id: z.uuid(),
  name: z.string(),
  email: z.string(),
  avatarUrl: z.string().nullable(),
  role: z.object({ id: z.uuid(), name: z.string() }),
  joinedAt: timestamp,
})
export type TeamMember = z.output<typeof teamMember>

export const listMembers = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/team/members',
  summary: 'List the team',
  access: 'member',
  query: listQuery({
    sorts: ['joined_at', 'name', 'email'],
    defaultSort: 'joined_at',
    // `can` keeps the members to whom the caller may do that.
    filters: { search: searchTerm, can: z.enum(['remove', 'change_role', 'make_owner']) },
  }),
  response: paged(teamMember),
})
export type ListMembersFilters = z.output<typeof listMembers.query>

export const getMember = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/team/members/:userId',
  summary: 'Read a member',
  access: 'member',
  response: one(teamMember),
})

export const changeMemberRole = defineRoute({
  method: 'PATCH',
  path: '/tenant/:tenantId/team/members/:userId',
  summary: 'Give a member another role',
  access: { permission: 'roles.manage', or: 'team.manage' },
  needs: 'noImpersonation',
  body: z.object({ roleId: id }),
  response: one(teamMember),
  errors: [
    'CANNOT_CHANGE_SELF',
    'CANNOT_CHANGE_OWNER',
    'CANNOT_ASSIGN_OWNER',
    'PERMISSION_NOT_HELD',
  ],
  noTool: 'It manages the team.',
})
export type ChangeMemberRoleData = z.output<typeof changeMemberRole.body>

export const removeMember = defineRoute({
  method: 'DELETE',
  path: '/tenant/:tenantId/team/members/:userId',
  summary: 'Remove a member',
  access: { permission: 'team.remove' },
  needs: 'noImpersonation',
  response: noContent(),
  errors: ['CANNOT_CHANGE_SELF', 'CANNOT_CHANGE_OWNER', 'PERMISSION_NOT_HELD'],
  noTool: 'It manages the team.',
})

export const leaveTeam = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/team/leave',
  summary: 'Leave the team',
  access: 'member',
  needs: 'inPerson',
  response: noContent(),
  errors: ['OWNER_CANNOT_LEAVE'],
})

export const transferOwnership = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/team/transfer-ownership',
  summary: 'Make a member the owner; the former owner becomes an admin',
  access: { permission: 'team.transfer_ownership' },
  needs: 'stepUp',
  body: z.object({ userId: id }),
  response: noContent(),
  errors: ['CANNOT_CHANGE_SELF', 'CANNOT_CHANGE_OWNER', 'PERMISSION_NOT_HELD'],
  noTool: 'It manages the team.',
})
export type TransferOwnershipData = z.output<typeof transferOwnership.body>

export const teamStats = z.object({
  members: z.int(),
  pendingInvitations: z.int(),
  /** Null, like `available`, where there is no limit. */
  limit: z.int().nullable(),
  available: z.int().nullable(),
})
export type TeamStats = z.output<typeof teamStats>

export const getTeamStats = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/team/stats',
  summary: 'The seats taken and left',
  access: 'member',
  response: one(teamStats),
})
