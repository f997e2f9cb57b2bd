import { parseModels } from '@repo/features'
import { readSchema } from '../../scripts/schema-diff.ts'
import * as byHand from '../global-tables.ts'
import { query } from './databases.ts'

const tagged = (tag) =>
  parseModels(readSchema()).flatMap(({ table, tags }) => (tag in tags ? table : []))
const sharedTables = [...tagged('shared'), ...byHand.sharedTables]
const guardedTables = [...tagged('guarded'), ...byHand.guardedTables]

const TABLES = `
  SELECT c.oid, relname AS name, attnum, relrowsecurity AND relforcerowsecurity AS is_forced,
    relkind IN ('r', 'p') AND NOT relrowsecurity AS is_open
  FROM pg_class c LEFT JOIN pg_attribute ON attrelid = c.oid AND attname = 'tenant_id'
  WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p', 'v', 'm')
    AND relname <> '_prisma_migrations'`

const listed = (names) => `name = ANY ('{${names.join()}}')`
const ISOLATED = '(tenant_id = current_tenant_id())'
// db:migrate adds this one to every table with a forced policy.
const FOR_MIGRATIONS = `roles = ARRAY[current_user]
  AND qual = $$(current_setting('app.is_migrating'::text, true) = 'on'::text)$$`

/** Each query finds what breaks a rule. */
const rules = [
  {
    sql: `SELECT name FROM tables WHERE attnum IS NULL AND NOT ${listed([...sharedTables, ...guardedTables])}`,
    says: 'has no tenant_id and is not listed as global. Add the column, or mark its model /// @shared or /// @guarded.',
  },
  {
    sql: `SELECT name FROM tables WHERE ${listed(sharedTables)} AND is_open`,
    says: 'has no row-level security, so any role that the host grants it to can change it. In a migration, CALL share_with_tenants on it.',
  },
  {
    sql: `SELECT name FROM tables WHERE ${listed(guardedTables)} AND NOT is_forced`,
    says: 'is listed as guarded and has no forced policy. In a migration, CALL reserve_for_system on it.',
  },
  {
    sql: `
      SELECT name FROM tables WHERE attnum IS NOT NULL AND NOT (is_forced AND ARRAY(
        SELECT concat_ws(' ', cmd, qual, coalesce(with_check, qual)) FROM pg_policies
        WHERE tablename = name AND roles <> ARRAY[(current_user || '_system')::name]
          AND NOT (${FOR_MIGRATIONS})
      ) = ARRAY['ALL ${ISOLATED} ${ISOLATED}'])`,
    says: 'has no forced policy on tenant_id, or has another beside it. In a migration, CALL isolate_by_tenant on it, and nothing more.',
  },
  {
    sql: `
      SELECT name FROM tables t WHERE attnum IS NOT NULL
        AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = t.oid AND indkey[0] = attnum)`,
    says: 'has no index that starts with tenant_id. Add @@index([tenantId]) to its model, and run pnpm db:migration.',
  },
  {
    sql: `
      SELECT conname AS name FROM pg_constraint
      JOIN tables source ON source.oid = conrelid JOIN tables target ON target.oid = confrelid
      WHERE source.attnum IS NOT NULL AND target.attnum IS NOT NULL
        AND NOT (source.attnum = ANY (conkey) AND target.attnum = ANY (confkey))`,
    says: 'can point at another tenant’s row, since foreign keys ignore policies. Put tenantId in both sides of the relation.',
  },
]

/** Reads PostgreSQL's own catalog, so it sees what the migrations really built. */
export async function tenancyProblems(url) {
  const problems = []
  for (const { sql, says } of rules) {
    const rows = await query(url, `WITH tables AS (${TABLES}) ${sql}`)
    problems.push(...rows.map(({ name }) => `${name} ${says}`))
  }
  return problems
}
