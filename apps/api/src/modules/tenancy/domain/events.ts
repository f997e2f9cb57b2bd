import type { EventName } from '@repo/contracts'

// Older names for a job's `on`. New code names the events themselves.
/** @public */
export const teamMemberAdded = {
  name: 'TeamMemberAdded',
  standsFor: ['member.joined'] satisfies EventName[],
}
/** @public */
export const teamMemberRemoved = {
  name: 'TeamMemberRemoved',
  standsFor: ['member.removed', 'member.left'] satisfies EventName[],
}
/** @public */
export const tenantUpdated = {
  name: 'TenantUpdated',
  standsFor: ['tenant.updated', 'member.made_owner'] satisfies EventName[],
}
/** @public */
export const tenantClosed = {
  name: 'TenantClosed',
  standsFor: ['tenant.closed'] satisfies EventName[],
}
