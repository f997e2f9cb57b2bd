import * as z from 'zod'
import { account } from '../accounts/account.ts'
import { noContent, one } from '../http/replies.ts'
import { defineRoute } from '../http/route.ts'
import { timestamp } from '../validation/fields.ts'
import { invitationStatus } from './invitations.ts'

/** An invitation as the holder of its token sees it. */
export const receivedInvitation = z.object({
  email: z.string(),
  status: invitationStatus,
  tenant: z.object({ name: z.string(), slug: z.string() }),
  role: z.object({ name: z.string() }),
  invitedBy: z.object({ name: z.string() }).nullable(),
  /** Whether to offer signing in or signing up. */
  hasAccount: z.boolean(),
  expiresAt: timestamp,
})
export type ReceivedInvitation = z.output<typeof receivedInvitation>

export const getInvitation = defineRoute({
  method: 'GET',
  path: '/invitations/:token',
  summary: 'Read an invitation; this changes nothing',
  access: 'public',
  response: one(receivedInvitation),
})

export const acceptInvitation = defineRoute({
  method: 'POST',
  path: '/invitations/:token/accept',
  summary: 'Join the tenant, signed in with the invited address',
  access: 'user',
  needs: 'inPerson',
  inSsoSession: false,
  response: one(account),
  errors: [
    'INVITATION_FOR_ANOTHER_ADDRESS',
    'TENANT_SUSPENDED',
    'INVITATION_NOT_PENDING',
    'INVITATION_EXPIRED',
    'ALREADY_MEMBER',
    'USER_BELONGS_TO_ANOTHER_TENANT',
    'TOO_MANY_TENANTS',
    'SEAT_LIMIT_REACHED',
  ],
})

export const declineInvitation = defineRoute({
  method: 'POST',
  path: '/invitations/:token/decline',
  summary: 'Decline an invitation; this needs no account',
  access: 'public',
  response: noContent(),
  errors: ['INVITATION_NOT_PENDING', 'INVITATION_EXPIRED'],
})
