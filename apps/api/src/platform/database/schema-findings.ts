import type pg from 'pg'
import { appPath } from '#platform/config'
import { attempt, ok, wrong, type Finding } from '#platform/doctor'
import { assertQueueIsCurrent } from './job-queue.ts'
import { pendingMigrations } from './migration-history.ts'

// With no row-level security, or with a tenant_id that the tenant role's policies do not hold it to.
const UNGUARDED_TABLES = `
  SELECT relname AS name FROM pg_class c
  WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p')
    AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = c.oid AND deptype = 'e')
    AND (NOT relrowsecurity OR (
      EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid AND attname = 'tenant_id')
      AND NOT (relforcerowsecurity AND (
        SELECT coalesce(bool_and(qual LIKE '%current_tenant_id()%'), false) FROM pg_policies
        WHERE schemaname = 'public' AND tablename = relname AND permissive = 'PERMISSIVE'
          AND roles && ARRAY['public', pg_get_userbyid(relowner) || '_tenant']::name[]
      ))
    ))
  ORDER BY 1`

/** Takes the system role, or the owner. */
export async function schemaFindings(client: pg.Client): Promise<Finding[]> {
  const { rowCount } = await client.query(
    `SELECT FROM pg_tables WHERE tablename = '_prisma_migrations'`,
  )
  if (!rowCount) return [wrong('No migration has run: run the db:migrate command.')]
  return [
    ...(await attempt(() => checkMigrations(client))),
    ...(await attempt(() => checkJobQueue(client))),
    ...(await attempt(() => checkPolicies(client))),
  ]
}

async function checkMigrations(client: pg.Client): Promise<Finding> {
  const pending = await pendingMigrations(client, appPath('prisma', 'migrations'))
  if (pending.length === 0) return ok('Every migration has run.')
  const names = pending.map(({ name }) => name).join(', ')
  return wrong(`Not every migration has run (${names}): run the db:migrate command.`)
}

async function checkJobQueue(client: pg.Client): Promise<Finding> {
  await assertQueueIsCurrent(client)
  const { rowCount } = await client.query(`SELECT FROM pgboss.bam WHERE status <> 'completed'`)
  return rowCount
    ? wrong('Some indexes of the job queue are not built: run the db:migrate command.')
    : ok('The job queue is up to date.')
}

async function checkPolicies(client: pg.Client): Promise<Finding> {
  const { rows } = await client.query<{ name: string }>(UNGUARDED_TABLES)
  if (rows.length === 0) return ok('Row-level security guards every table.')
  return wrong(
    `Row-level security does not guard ${rows.map(({ name }) => name).join(', ')}: run the db:migrate command, and then restore the policies that docs/tenancy.md describes.`,
  )
}
