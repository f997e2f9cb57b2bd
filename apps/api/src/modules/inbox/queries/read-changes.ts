import { Injectable } from '@nestjs/common'
import { AccountParts, permissionsOf } from '#modules/identity'
import { SystemDatabase } from '#platform/database'

export interface Change {
  tenantId: string
  topic: string
  audience: string
}

/** By tenant, the audiences that a session belongs to. */
export type Hearing = Map<string, Set<string>>

// Ids and times are not in the order of commits. What a snapshot did not yet see is exactly what is new.
const CHANGES = `
  SELECT pg_current_snapshot()::text AS snapshot, coalesce(json_agg(change), '[]') AS changes
  FROM (
    SELECT DISTINCT tenant_id AS "tenantId", topic, audience FROM live_changes
    WHERE transaction_id >= pg_snapshot_xmin($1::pg_snapshot)::text::bigint
      AND transaction_id < pg_snapshot_xmax(pg_current_snapshot())::text::bigint
      AND NOT pg_visible_in_snapshot(transaction_id::text::xid8, $1::pg_snapshot)
  ) change`

const SESSIONS = `
  SELECT s.id, s.user_id AS "userId", t.id AS "tenantId", r.built_in AS "builtIn", r.permissions,
    t.suspended_at IS NULL AND (s.has_second_factor OR NOT t.requires_second_factor) AS "isOpen",
    t.requires_sso AND t.owner_id <> s.user_id AND s.sso_tenant_id IS NULL AS "lacksSso"
  FROM sessions s
  JOIN users u ON u.id = s.user_id AND u.disabled_at IS NULL
  LEFT JOIN memberships m ON m.user_id = s.user_id AND m.tenant_id = coalesce(s.sso_tenant_id, m.tenant_id)
  LEFT JOIN tenants t ON t.id = m.tenant_id AND t.deleted_at IS NULL
  LEFT JOIN roles r ON r.id = m.role_id
  WHERE s.id = ANY ($1::uuid[]) AND s.expires_at > now()`

type SessionRow = Parameters<typeof permissionsOf>[0] & {
  id: string
  userId: string
  tenantId: string | null
  isOpen: boolean
  lacksSso: boolean
}

@Injectable()
export class ReadChanges {
  constructor(
    private readonly system: SystemDatabase,
    private readonly parts: AccountParts,
  ) {}

  /** With no snapshot, there are no changes, and one to go on from. */
  async since(snapshot: string | undefined) {
    const [row] = await this.system.rows<{ snapshot: string; changes: Change[] }>(CHANGES, [
      snapshot ?? null,
    ])
    return row ?? { snapshot, changes: [] }
  }

  /** A session that has ended is left out. */
  async hearingOf(sessionIds: string[]): Promise<Map<string, Hearing>> {
    const all = new Map<string, Hearing>()
    for (const row of await this.system.rows<SessionRow>(SESSIONS, [sessionIds])) {
      const hearing = all.get(row.id) ?? new Map<string, Set<string>>()
      all.set(row.id, hearing)
      if (row.tenantId)
        hearing.set(
          row.tenantId,
          new Set([
            row.userId,
            ...(row.isOpen && !(row.lacksSso && this.parts.offersSso)
              ? ['member', ...permissionsOf(row)]
              : []),
          ]),
        )
    }
    return all
  }
}
