import { auditTargets, truncate, type AuditAction } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { currentOrigin, type Origin } from '#platform/origin'
import { named, type Details } from '../domain/details.ts'

interface Entry {
  /** The id of what was changed, unless that is the tenant. */
  target?: string
  /** Needed only in a system transaction. */
  tenantId?: string
  /** Kept for ever, so nothing that a customer typed. */
  details?: Details
  /** What was typed about the tenant's own things. It stays until the tenant is purged. */
  ofTenant?: Details
  /** Erased with the target if that is a user, else with the actor. Each is cut to 500 characters. */
  personal?: Details
  /** In place of the request's. */
  origin?: Origin
}

const audited = new WeakSet<Origin>()

/** Whether the request of this origin has added an entry. */
export function isAudited(origin: Origin): boolean {
  return audited.has(origin)
}

/** Adds an entry that exists only if `tx` commits. An action emits an event instead, from which this follows. */
export async function audit(tx: Transaction, action: AuditAction, entry: Entry = {}) {
  const { target, details = {}, ofTenant = {}, personal = {}, origin = currentOrigin() } = entry
  const { actorId, impersonatedId, apiKeyId, byPlatformAdmin = false, ipAddress } = origin
  const { id: entryId, tenantId } = await tx.auditEntry.create({
    data: {
      action,
      tenantId: entry.tenantId,
      targetId: target,
      details: Object.fromEntries(named(details)),
      actorId,
      impersonatedId,
      apiKeyId,
      byPlatformAdmin,
    },
  })

  const notesOf = (userId: string | undefined, values: Details) =>
    named(values).map(([name, value]) => {
      return { entryId, tenantId, userId, name, value: shortened(String(value ?? '')) }
    })
  const subjectId = auditTargets[action] === 'user' ? target : actorId
  await tx.auditNote.createMany({
    data: [
      ...notesOf(actorId, { ipAddress }),
      ...notesOf(subjectId, personal),
      // With no tenant to be purged with, it goes with the actor.
      ...notesOf(tenantId ? undefined : actorId, ofTenant),
    ],
  })
  audited.add(origin)
}

/** PostgreSQL refuses a long value in the index by which an email address is erased. */
function shortened(value: string): string {
  return truncate(value, 500)
}
