import type pg from 'pg'
import type { Config } from '#platform/config'
import { StartupError } from '#platform/errors'
import { settingOf } from './roles.ts'

const ESCAPES_POLICIES = `
  role.rolsuper OR role.rolbypassrls
  OR role.oid IN (SELECT relowner FROM pg_class WHERE relrowsecurity)`
const SEES_EVERY_TENANT = `
  role.oid IN (SELECT unnest(polroles) FROM pg_policy WHERE polname = 'system_access')`

/** Throws if the connection's role, or one that it can become, has more rights than it should. */
export async function assertConfined(
  db: { query(text: string): Promise<pg.QueryResult> },
  config: Config,
  role: 'tenant' | 'system',
): Promise<void> {
  const isTenant = role === 'tenant'
  const { rowCount } = await db.query(`
    SELECT FROM pg_roles role WHERE pg_has_role(role.oid, 'MEMBER')
      AND (${ESCAPES_POLICIES} OR ${isTenant ? SEES_EVERY_TENANT : 'false'})`)
  if (!rowCount) return
  const harm = isTenant ? ', so tenants would not be kept apart' : ''
  throw new StartupError(
    `${settingOf(config, role)}: the ${role} role owns tables or bypasses their policies${harm}; use the <owner>_${role} role as db:migrate makes it.`,
  )
}
