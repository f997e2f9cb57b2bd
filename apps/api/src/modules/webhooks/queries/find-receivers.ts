import type { BuiltInRole, Permission } from '@repo/contracts'
import { permissionsOf } from '#modules/identity'
import type { Transaction } from '#platform/database'
import { Prisma } from '#prisma'
import { maySee } from '../domain/endpoint.ts'

export interface Receiver {
  id: string
  url: string
  events: string[]
  sealedSecret: string
  sealedPreviousSecret: string | null
  rotatedAt: Date | null
  failingSince: Date | null
  keyPermissions: string[] | null
  builtIn: BuiltInRole | null
  permissions: string[]
}

/**
 * The tenant's endpoints that may get this type of event now. It runs for every public event and
 * every attempt, so it is one statement.
 */
export async function findReceivers(
  tx: Transaction,
  tenantId: string,
  type: string,
  endpointId?: string,
) {
  const rows = await tx.$queryRaw<Receiver[]>`
    SELECT e.id, e.url, e.events, e.sealed_secret AS "sealedSecret", e.sealed_previous_secret AS "sealedPreviousSecret",
      e.rotated_at AS "rotatedAt", e.failing_since AS "failingSince", r.built_in::text AS "builtIn", r.permissions,
      CASE WHEN e.api_key_id IS NOT NULL THEN e.key_permissions END AS "keyPermissions"
    FROM webhook_endpoints e
    JOIN tenants t ON t.id = e.tenant_id AND t.deleted_at IS NULL AND t.suspended_at IS NULL
    JOIN memberships m ON m.tenant_id = e.tenant_id AND m.user_id = e.maker_id
    JOIN users u ON u.id = m.user_id AND u.disabled_at IS NULL
    JOIN roles r ON r.id = m.role_id
    WHERE e.tenant_id = ${tenantId}::uuid AND e.is_active
      ${endpointId ? Prisma.sql`AND e.id = ${endpointId}::uuid` : Prisma.empty}`

  return rows.filter((row) => {
    const held = permissionsOf(row)
    return maySee(
      type,
      (one: Permission) => held.includes(one) && (row.keyPermissions?.includes(one) ?? true),
    )
  })
}
