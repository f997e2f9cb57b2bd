import { admins, everyone } from '#testing'

export const allowedRoles = {
  getTeamStats: [...everyone, 'custom'],
  listInvitations: [...admins, 'custom'],
  inviteMember: [...admins, 'custom'],
  resendInvitation: [...admins, 'custom'],
  revokeInvitation: [...admins, 'custom'],
}

export const publicRoutes = ['getInvitation', 'declineInvitation']

export const needs = {
  inviteMember: 'noImpersonation',
  resendInvitation: 'noImpersonation',
  revokeInvitation: 'noImpersonation',
  acceptInvitation: 'inPerson',
}
