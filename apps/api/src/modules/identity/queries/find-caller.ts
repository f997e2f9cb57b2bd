import { Injectable } from '@nestjs/common'
import { permissionsOfPlatformRole, staffRoles, type BuiltInRole } from '@repo/contracts'
import DataLoader from 'dataloader'
import { sha256 } from '#platform/crypto'
import { SystemDatabase } from '#platform/database'
import type { Session, SessionKind } from '#prisma'
import { permissionsOf } from '../domain/role-permissions.ts'
import type { CallerMembership, SignedInUser } from '../domain/signed-in-user.ts'
import { AccountParts } from '../infrastructure/account-parts.ts'

interface Found {
  caller: SignedInUser
  session: Pick<Session, 'lastSeenAt' | 'endsAt' | 'isRemembered'>
}

type Row = Omit<SignedInUser, 'membership' | 'impersonation'> &
  Found['session'] &
  Omit<CallerMembership, 'tenantId' | 'permissions'> & {
    tenantId: string | null
    builtIn: BuiltInRole | null
    permissions: string[]
    adminId: string
    place: number
    impersonationEndsAt: Date | null
  }

interface Question {
  hash: string
  kind: SessionKind
  tenant?: string
}

const IMPERSONATING_ROLES = staffRoles.filter((role) =>
  permissionsOfPlatformRole(role).includes('users.impersonate'),
)

const CALLER = `
  SELECT s.id AS "sessionId", s.created_at AS "signedInAt", s.last_seen_at AS "lastSeenAt",
         s.ends_at AS "endsAt", s.is_remembered AS "isRemembered",
         s.has_second_factor AS "hasSecondFactor",
         s.sso_tenant_id AS "ssoTenantId", s.manages_account AND m.owner_id <> u.id AND (
           SELECT count(*) = 1 FROM memberships WHERE user_id = u.id) AS "managesAccount",
         coalesce(acted.id, u.id) AS "userId", u.id AS "adminId", u.locale,
         u.is_platform_admin AND acted.id IS NULL AND s.sso_tenant_id IS NULL AS "isPlatformAdmin",
         CASE WHEN acted.id IS NULL AND s.sso_tenant_id IS NULL THEN u.staff_role::text END AS "staffRole",
         CASE WHEN acted.id IS NOT NULL THEN s.impersonation_ends_at END AS "impersonationEndsAt",
         m.tenant_id AS "tenantId", m.requires_second_factor AS "requiresSecondFactor",
         m.requires_sso AND m.owner_id <> u.id AND acted.id IS NULL AND s.sso_tenant_id IS NULL AS "lacksSso",
         m.suspended_at IS NOT NULL AS "isSuspended", r.built_in::text AS "builtIn", r.permissions
  FROM sessions s
  JOIN users u ON u.id = s.user_id AND u.disabled_at IS NULL
  LEFT JOIN users acted ON acted.id = s.impersonated_user_id AND s.impersonation_ends_at > now()
    AND (u.is_platform_admin OR u.staff_role = ANY ('{${IMPERSONATING_ROLES.join()}}'))
    AND NOT acted.is_platform_admin AND acted.staff_role IS NULL AND acted.disabled_at IS NULL
    AND EXISTS (
      SELECT FROM memberships JOIN tenants t ON t.id = tenant_id AND t.deleted_at IS NULL
      WHERE user_id = acted.id AND tenant_id = s.impersonated_tenant_id)
  LEFT JOIN LATERAL (
    SELECT tenant_id, role_id, t.requires_second_factor, t.suspended_at, t.requires_sso, t.owner_id
    FROM memberships
    JOIN tenants t ON t.id = tenant_id AND t.deleted_at IS NULL
    WHERE user_id = coalesce(acted.id, u.id)
      AND (acted.id IS NULL OR tenant_id = s.impersonated_tenant_id)
      AND (s.sso_tenant_id IS NULL OR tenant_id = s.sso_tenant_id)
    ORDER BY tenant_id = asked.tenant DESC, joined_at, tenant_id
    LIMIT 1
  ) m ON true
  LEFT JOIN roles r ON r.id = m.role_id
  WHERE s.token_hash = asked.hash AND s.kind::text = asked.kind AND s.expires_at > now()`

// As JSON: given arrays, PostgreSQL would plan the statement again for each length.
const CALLERS = `
  SELECT asked.place, caller.*
  FROM json_to_recordset($1) AS asked (place int, hash text, kind text, tenant uuid),
    LATERAL (${CALLER} LIMIT 1) caller`

/** Runs on every request and is never cached, so a sign-out or a changed role counts at once. */
@Injectable()
export class FindCaller {
  // Requests that arrive in the same turn of the event loop share one statement.
  private readonly rows = new DataLoader((asked: readonly Question[]) => this.answer(asked), {
    cache: false,
    batchScheduleFn: setImmediate,
  })

  constructor(
    private readonly system: SystemDatabase,
    private readonly parts: AccountParts,
  ) {}

  async run(kind: SessionKind, token: string, preferredTenantId?: string): Promise<Found | null> {
    const row = await this.rows.load({ hash: sha256(token), kind, tenant: preferredTenantId })
    return row ? { caller: asCaller(row, this.parts.offersSso), session: row } : null
  }

  private async answer(asked: readonly Question[]): Promise<(Row | undefined)[]> {
    const numbered = asked.map((question, place) => ({ ...question, place }))
    const rows = await this.system.rows<Row>(CALLERS, [JSON.stringify(numbered)])
    const byPlace = new Map(rows.map((row) => [row.place, row]))
    return numbered.map(({ place }) => byPlace.get(place))
  }
}

function asCaller(row: Row, offersSso: boolean): SignedInUser {
  const { userId, sessionId, locale, isPlatformAdmin, staffRole, signedInAt, hasSecondFactor } = row
  const { tenantId, requiresSecondFactor, isSuspended, adminId, impersonationEndsAt: endsAt } = row
  return {
    userId,
    sessionId,
    locale,
    isPlatformAdmin,
    staffRole,
    signedInAt,
    hasSecondFactor,
    ssoTenantId: row.ssoTenantId,
    managesAccount: row.managesAccount,
    impersonation: tenantId && endsAt ? { adminId, tenantId, endsAt } : null,
    membership: tenantId
      ? {
          tenantId,
          requiresSecondFactor,
          isSuspended,
          lacksSso: offersSso && row.lacksSso,
          permissions: permissionsOf(row),
        }
      : null,
  }
}
