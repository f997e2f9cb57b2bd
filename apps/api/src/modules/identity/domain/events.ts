import type { EventName } from '@repo/contracts'

// Older names for a job's `on`. New code names the events themselves.
/** @public */
export const ownerEmailChanged = {
  name: 'OwnerEmailChanged',
  standsFor: ['tenant.owner_email_changed'] satisfies EventName[],
}
