import type { EventName } from '@repo/contracts'

// Older names for a job's `on`. New code names the events themselves.
/** @public */
export const accountMirrored = {
  name: 'AccountMirrored',
  standsFor: ['billing.account_mirrored'] satisfies EventName[],
}
