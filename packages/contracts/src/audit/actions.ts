import { events } from '../feature/all-events.ts'

/** What `audit()` records with no event behind it, each with the kind of thing that it is done to. */
const withoutEvent = {
  // A feature declares events in its `events.ts` instead.
} as const

export type AuditAction = keyof (typeof events & typeof withoutEvent)

const audited = Object.entries(events).filter(([, event]) => event.audit !== undefined)

/** All that the audit log records, each with the kind of thing that it is done to. */
export const auditTargets = {
  ...Object.fromEntries(audited.map(([name, { about }]) => [name, about])),
  ...withoutEvent,
} as Record<AuditAction, string>

export const auditActions = Object.keys(auditTargets) as AuditAction[]
