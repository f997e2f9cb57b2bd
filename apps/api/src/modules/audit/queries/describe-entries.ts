import { auditTargets, events, id, type AuditEntry, type EventDefinition } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import type { AuditEntry as Row } from '#prisma'
import { TITLE } from '../domain/details.ts'
import type { Reader } from '../domain/reader.ts'

interface Named {
  id: string
  name: string
  email: string | null
}

/** Joins entries to what lies beside them. It takes the system role, as people leave tenants. */
export async function describeEntries(
  system: Transaction,
  reader: Reader,
  rows: Row[],
): Promise<AuditEntry[]> {
  const names = await findNames(system, reader, rows)
  const notes = Map.groupBy(
    await system.auditNote.findMany({ where: { entryId: { in: rows.map((row) => row.id) } } }),
    (note) => note.entryId,
  )
  const deleted = await findDeleted(system, rows)
  const named = (key: string | null) =>
    key === null ? null : (names.get(key) ?? { id: key, name: null, email: null })

  return rows.map((row) => {
    const pairs = notes.get(row.id)?.map(({ name, value }) => [name, value] as const)
    const {
      ip_address: ipAddress = null,
      [TITLE]: title,
      ...personal
    } = Object.fromEntries(pairs ?? [])
    const target = named(row.targetId)
    const event = definitions[row.action]
    const isVisible = event !== undefined && maySee(reader, event)
    return {
      ...row,
      tenant: named(row.tenantId),
      actor: named(row.actorId),
      impersonated: named(row.impersonatedId),
      apiKey: named(row.apiKeyId),
      target: target && {
        id: target.id,
        name: (isVisible ? title : undefined) ?? target.name,
        type: targetTypes[row.action] ?? 'unknown',
        path:
          isVisible && event.page && !deleted.has(target.id) ? `${event.page}/${target.id}` : null,
      },
      details: { ...(row.details as object), ...personal },
      ipAddress: row.byPlatformAdmin && reader !== 'platformAdmin' ? null : ipAddress,
    }
  })
}

/** An entry outlives the feature that wrote it. */
const targetTypes: Record<string, string | undefined> = auditTargets
const definitions: Record<string, EventDefinition | undefined> = events

/** Whoever reads the log sees that a row changed. What it is called takes the event's permission. */
function maySee(reader: Reader, { permission }: EventDefinition): boolean {
  if (reader === 'platformAdmin' || permission === 'member') return true
  return permission !== 'platform' && reader.can(permission)
}

async function findDeleted(system: Transaction, rows: Row[]): Promise<Set<string | null>> {
  const ids = rows.flatMap(({ action, targetId }) =>
    definitions[action]?.page && targetId ? targetId : [],
  )
  if (ids.length === 0) return new Set()
  const deletions = await system.auditEntry.findMany({
    where: { targetId: { in: ids }, action: { endsWith: '.deleted' } },
  })
  return new Set(deletions.map(({ targetId }) => targetId))
}

async function findNames(system: Transaction, reader: Reader, rows: Row[]) {
  const ids = rows
    .flatMap((row) => [row.tenantId, row.actorId, row.impersonatedId, row.apiKeyId, row.targetId])
    .flatMap((value) => id.safeParse(value).data ?? [])
  const tenantId = reader === 'platformAdmin' ? null : reader.tenantId
  const found = await system.$queryRaw<Named[]>`
    SELECT * FROM (
      SELECT id, name, CASE WHEN ${tenantId}::uuid IS NULL OR EXISTS (
        SELECT FROM memberships WHERE tenant_id = ${tenantId}::uuid AND user_id = users.id
      ) THEN email END AS email FROM users
      UNION ALL SELECT id, name, NULL FROM tenants
      UNION ALL SELECT id, name, NULL FROM roles
      UNION ALL SELECT id, name, NULL FROM api_keys
      UNION ALL SELECT id, slug, NULL FROM products
      UNION ALL SELECT id, slug, NULL FROM plans
      UNION ALL SELECT id, code, NULL FROM features
    ) things WHERE id = ANY (${[...new Set(ids)]}::uuid[])`
  return new Map(found.map((thing) => [thing.id, thing]))
}
