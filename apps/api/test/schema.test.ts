import { expect, inject, test } from 'vitest'
import { diffSchemas, readSchema } from '../scripts/schema-diff.ts'
import { createDatabase, query } from './support/databases.ts'
import { tenancyProblems } from './support/tenancy-rules.ts'

const migrated = await createDatabase(inject('postgresUrl'), { from: 'migrated' })

async function names(sql, url = migrated) {
  return (await query(url, sql)).map((row) => Object.values(row).join(' ')).sort()
}

test('every table keeps tenants apart, or is listed as global', async () => {
  expect(await tenancyProblems(migrated)).toEqual([])
})

test('every table has row-level security, the history of migrations included', async () => {
  expect(
    await names(`SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND NOT rowsecurity`),
  ).toEqual([])
})

const table = 'CREATE TABLE kites (id uuid PRIMARY KEY, tenant_id uuid, role_id uuid);'
const index = 'CREATE INDEX ON kites (tenant_id, id);'
const policy = `CALL isolate_by_tenant('kites');`
const sound = table + index + policy

test.each([
  ['no policy', table + index, /^kites has no forced policy.*isolate_by_tenant/],
  [
    'a policy that is not forced',
    `${sound} ALTER TABLE kites NO FORCE ROW LEVEL SECURITY`,
    /^kites has no forced/,
  ],
  [
    'a policy on something else',
    `${table}${index} CALL isolate_by_tenant('kites', 'true')`,
    /^kites has no forced/,
  ],
  [
    'a second policy',
    `${sound} CREATE POLICY everyone ON kites USING (true)`,
    /^kites has no forced/,
  ],
  [
    'no leading index',
    `${table}${policy} CREATE INDEX ON kites (id, tenant_id)`,
    /^kites has no index.*@@index/,
  ],
  ['no tenant_id', 'CREATE TABLE kites (id uuid)', /^kites has no tenant_id and is not listed/],
  [
    'a view round the policies',
    'CREATE VIEW kites AS SELECT name FROM roles',
    /^kites has no tenant_id/,
  ],
  [
    'credentials open to tenants',
    'ALTER TABLE passwords DISABLE ROW LEVEL SECURITY',
    /^passwords is listed as guarded/,
  ],
  [
    'a shared table without row-level security',
    'ALTER TABLE prices DISABLE ROW LEVEL SECURITY',
    /^prices has no row-level security.*share_with_tenants/,
  ],
  [
    'a reference that can cross tenants',
    `${sound} ALTER TABLE kites ADD FOREIGN KEY (role_id) REFERENCES roles (id)`,
    /^kites_role_id_fkey can point/,
  ],
])('a migration with %s is caught', async (_, sql, problem) => {
  const database = await createDatabase(inject('postgresUrl'), { from: 'migrated' })
  await query(database, sql)

  expect(await tenancyProblems(database)).toEqual([expect.stringMatching(problem)])
})

test('the migrations build the tables that the schema describes', async () => {
  const described = await createDatabase(inject('postgresUrl'))
  await query(described, 'CREATE FUNCTION current_tenant_id() RETURNS uuid RETURN NULL::uuid')
  await query(described, 'CREATE EXTENSION pg_trgm')
  await query(described, await diffSchemas(undefined, readSchema()))
  // Partial and expression indexes are written by hand, since Prisma cannot describe them.
  const shape = `
    SELECT concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default)
    FROM information_schema.columns WHERE table_schema = 'public' AND table_name !~ '^_'
    UNION SELECT pg_get_constraintdef(oid) || conname FROM pg_constraint
    WHERE contype = 'f' AND connamespace = 'public'::regnamespace
    UNION SELECT indexdef FROM pg_indexes
    WHERE schemaname = 'public' AND tablename !~ '^_' AND indexdef !~ 'WHERE|lower|search_text'`

  expect(await names(shape)).toEqual(await names(shape, described))
})
