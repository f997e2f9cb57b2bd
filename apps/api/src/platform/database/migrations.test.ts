import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import { expect, inject, onTestFinished, test } from 'vitest'
import { diffSchemas } from '../../../scripts/schema-diff.ts'
import { createDatabase, query } from '../../../test/support/databases.ts'
import { applyMigrations } from './migrations.ts'

/** A migrated database, and a way to run one more migration on it. */
async function product() {
  const url = await createDatabase(inject('postgresUrl'), { from: 'migrated' })
  const folder = mkdtempSync(join(tmpdir(), 'migrations-'))
  const client = new pg.Client(url)
  await client.connect()
  onTestFinished(async () => {
    await client.end()
    rmSync(folder, { recursive: true })
  })
  let count = 0
  return {
    url,
    values: async (sql) => (await query(url, sql)).flatMap(Object.values),
    migrate(sql) {
      const migration = join(folder, `step_${++count}`)
      mkdirSync(migration)
      writeFileSync(join(migration, 'migration.sql'), sql)
      return applyMigrations(client, folder).finally(() => rmSync(migration, { recursive: true }))
    },
  }
}

const kites = (colours) => `
  datasource db {
    provider = "postgresql"
  }
  enum Colour {
    ${colours.join('\n')}
  }
  model Kite {
    id Int @id
    colour Colour
  }`
const COLOURS = `SELECT enum_range(NULL::"Colour")::text`

test('a migration with Prisma’s own BEGIN and COMMIT is applied whole or not at all', async () => {
  const { migrate, values } = await product()
  await migrate(await diffSchemas(undefined, kites(['red', 'blue'])))
  const removal = await diffSchemas(kites(['red', 'blue']), kites(['red']))
  expect(removal).toContain('COMMIT;')

  await expect(migrate(`${removal}\nSELECT 1 / 0;`)).rejects.toThrow('failed and changed nothing')
  expect(await values(COLOURS)).toEqual(['{red,blue}'])

  expect(await migrate(removal)).toEqual(['step_3'])
  expect(await values(COLOURS)).toEqual(['{red}'])
})

test.each(['commit', 'END', 'COMMIT WORK', '/* done */ End Transaction', 'COMMIT AND CHAIN'])(
  '%s does not end the migration’s transaction',
  async (commit) => {
    const { migrate, values } = await product()

    await expect(
      migrate(`START TRANSACTION; CREATE TABLE kites (); ${commit}; SELECT 1 / 0`),
    ).rejects.toThrow('changed nothing')
    expect(await values(`SELECT to_regclass('kites')`)).toEqual([null])
  },
)

test('COMMIT in a text, a name, a comment or a function is left as it is', async () => {
  const { migrate, values } = await product()

  await migrate(String.raw`
    CREATE TABLE ";commit;" (a$b$ text); -- it's; COMMIT;
    /* one /* within; */ another's; COMMIT; */
    INSERT INTO ";commit;" VALUES ('it''s; COMMIT;'), (E'it''s\'; COMMIT;'), ('\'), ($a$; COMMIT; $$; $a$);
    CREATE FUNCTION one() RETURNS int BEGIN ATOMIC SELECT 0; SELECT CASE WHEN true THEN 1 END; END;
    CREATE PROCEDURE idle() BEGIN ATOMIC END;
    CREATE RULE twice AS ON DELETE TO ";commit;" DO ALSO (SELECT 1; SELECT 2);
    SAVEPOINT here; DROP FUNCTION one; ROLLBACK TO here;
    DO $$ BEGIN PERFORM one(); END; $$ -- no semicolon`)

  expect(await values(`SELECT * FROM ";commit;" UNION ALL SELECT one()::text`)).toEqual([
    `it's; COMMIT;`,
    `it's'; COMMIT;`,
    '\\',
    '; COMMIT; $$; ',
    '1',
  ])
})

test('a migration that must commit a new enum value before using it still runs', async () => {
  const { migrate, values } = await product()
  await migrate(await diffSchemas(undefined, kites(['red'])))
  const adding = (colour, id) => `
    ALTER TYPE "Colour" ADD VALUE '${colour}'; COMMIT; INSERT INTO "Kite" VALUES (${id}, '${colour}')`

  await migrate(adding('blue', 1))
  expect(await values('SELECT colour FROM "Kite"')).toEqual(['blue'])

  await expect(migrate(adding('green', 1))).rejects.toThrow(
    /failed after a COMMIT that it needs, so what comes before that stays applied/,
  )
})

const TWO_TENANTS = `
  CREATE TABLE kites (tenant_id uuid, string_id int);
  CREATE TABLE strings (tenant_id uuid, id int PRIMARY KEY);
  INSERT INTO kites VALUES (gen_random_uuid(), 1), (gen_random_uuid(), 2);
  INSERT INTO strings VALUES (gen_random_uuid(), 1);
  CALL isolate_by_tenant('kites');
  CALL isolate_by_tenant('strings');`
const FOREIGN_KEY = 'ALTER TABLE kites ADD FOREIGN KEY (string_id) REFERENCES strings'

test('a foreign key is refused over an orphan row, and accepted once that is deleted', async () => {
  const { migrate, url } = await product()
  await query(url, TWO_TENANTS)

  await expect(migrate(FOREIGN_KEY)).rejects.toThrow('violates foreign key constraint')
  await migrate(`DELETE FROM kites WHERE string_id = 2; ${FOREIGN_KEY}`)
})

test('a migration copies every tenant’s rows into a table that it has just isolated', async () => {
  const { migrate, url, values } = await product()
  await query(url, TWO_TENANTS)

  await migrate(`
    CREATE TABLE copies (LIKE kites); CALL isolate_by_tenant('copies');
    INSERT INTO copies SELECT * FROM kites;
    UPDATE copies SET string_id = string_id * 10;
    CREATE TABLE totals AS SELECT sum(string_id)::int FROM copies`)

  expect(await values('SELECT * FROM totals')).toEqual([30])
  // Outside a migration, policies bind the owner as before.
  expect(await values('SELECT * FROM copies')).toEqual([])
})

test('a migration takes no lock on tables that it does not change', async () => {
  const { migrate, values } = await product()

  await migrate(`
    CREATE TABLE locked AS SELECT relation::regclass::text FROM pg_locks
    WHERE pid = pg_backend_pid() AND relation IN (SELECT oid FROM pg_class WHERE relrowsecurity)`)

  expect(await values('SELECT * FROM locked')).toEqual([])
})

test('a shared table that is later isolated no longer shows tenants every row', async () => {
  const { migrate, values } = await product()
  const share = `CALL share_with_tenants('kites');`

  await migrate(`CREATE TABLE kites (tenant_id uuid); ${share} ${share}`)
  await migrate(`CALL isolate_by_tenant('kites'); ${share}`)

  expect(
    await values(`SELECT policyname FROM pg_policies WHERE tablename = 'kites' ORDER BY 1`),
  ).toEqual(['migration_access', 'system_access', 'tenant_isolation'])
})
