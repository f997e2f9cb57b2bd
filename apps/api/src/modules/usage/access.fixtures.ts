import { admins, everyone } from '#testing'

export const allowedRoles = {
  listTenantEntitlements: [...everyone, 'custom'],
  getUsage: [...everyone, 'custom'],
  recordUsage: admins,
}

export const needs = {
  recordUsage: 'noImpersonation',
}

export const rows = { code: () => ({ id: 'team-members' }) }
