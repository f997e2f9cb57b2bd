import * as z from 'zod'
import { listQuery } from '../http/list-query.ts'
import { created, noContent, one, paged } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { emailAddress, id, localeCode, timestamp } from '../validation/fields.ts'

export const invitationStatus = z.enum(['pending', 'accepted', 'declined', 'revoked', 'expired'])
export type InvitationStatus = z.output<typeof invitationStatus>

export const invitation = z.object({
  id: z.uuid(),
  email: z.string(),
  role: z.object({ id: z.uuid(), name: z.string() }),
  status: invitationStatus,
  expiresAt: timestamp,
  createdAt: timestamp,
})
export type Invitation = z.output<typeof invitation>

export const listInvitations = defineRoute({
  method: 'GET',
  path: '/tenant/:tenantId/team/invitations',
  summary: 'List the invitations',
  access: { permission: 'team.invite' },
  query: listQuery({
    sorts: ['created_at', 'email'],
    defaultSort: '-created_at',
    filters: { status: invitationStatus },
  }),
  response: paged(invitation),
})
export type ListInvitationsFilters = z.output<typeof listInvitations.query>

const refusals = [
  'EMAIL_NOT_VERIFIED',
  'PERMISSION_NOT_HELD',
  'ALREADY_MEMBER',
  'ALREADY_INVITED',
  'USER_BELONGS_TO_ANOTHER_TENANT',
  'SEAT_LIMIT_REACHED',
] as const

export const inviteMember = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/team/invitations',
  summary: 'Invite someone by mail',
  access: { permission: 'team.invite' },
  needs: 'noImpersonation',
  body: z.object({
    email: emailAddress,
    roleId: id,
    /** The mail's language, for someone who has no account and so no language of their own. */
    locale: localeCode.optional(),
  }),
  response: created(invitation),
  errors: [...refusals, 'CANNOT_ASSIGN_OWNER'],
  rateLimit: { perMinute: 120, shared: true },
  noTool: 'It manages the team.',
})
export type InviteMemberData = z.output<typeof inviteMember.body>

export const resendInvitation = defineRoute({
  method: 'POST',
  path: '/tenant/:tenantId/team/invitations/:invitationId/resend',
  summary: 'Mail a pending or expired invitation again, with a new token',
  access: { permission: 'team.invite' },
  needs: 'noImpersonation',
  response: one(invitation),
  errors: [...refusals, 'INVITATION_NOT_PENDING'],
  rateLimit: { perMinute: 30, shared: true },
  noTool: 'It manages the team.',
})

export const revokeInvitation = defineRoute({
  method: 'DELETE',
  path: '/tenant/:tenantId/team/invitations/:invitationId',
  summary: 'Revoke an invitation',
  access: { permission: 'team.invite' },
  needs: 'noImpersonation',
  response: noContent(),
  errors: ['INVITATION_NOT_PENDING'],
  noTool: 'It manages the team.',
})
