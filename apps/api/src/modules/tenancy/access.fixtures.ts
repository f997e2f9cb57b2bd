import { admins, everyone } from '#testing'

export const allowedRoles = {
  getTenant: [...everyone, 'custom'],
  updateTenant: admins,
  deleteTenant: ['owner'],
  listMembers: [...everyone, 'custom'],
  getMember: [...everyone, 'custom'],
  changeMemberRole: admins,
  removeMember: admins,
  leaveTeam: [...everyone, 'custom'],
  transferOwnership: ['owner'],
  listRoles: [...everyone, 'custom'],
  getRole: [...everyone, 'custom'],
  createRole: admins,
  updateRole: admins,
  deleteRole: admins,
}

export const needs = {
  changeMemberRole: 'noImpersonation',
  removeMember: 'noImpersonation',
  createRole: 'noImpersonation',
  updateRole: 'noImpersonation',
  deleteRole: 'noImpersonation',
  transferOwnership: 'stepUp',
  deleteTenant: 'stepUp',
  leaveTeam: 'inPerson',
  createTenant: 'inPerson',
}
