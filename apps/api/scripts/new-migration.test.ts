import { spawnSync } from 'node:child_process'
import { cpSync, globSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs'
import { rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

const ticket = (...fields) => `model Ticket {\n id Int @id\n ${fields.join('\n')}\n}\n`
const schemaOf = (models) => `datasource db {\n provider = "postgresql"\n}\n${models}`

/** Runs the command in a copy whose schema has gone from `before` to `after`. */
function migrate(before, after, ...args) {
  const root = mkdtempSync(join(tmpdir(), 'migration '))
  const api = join(root, 'apps/api')
  onTestFinished(() => rmSync(root, { recursive: true }))
  cpSync(import.meta.dirname, join(api, 'scripts'), { recursive: true })
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(api, 'node_modules'), 'junction')
  mkdirSync(join(api, 'prisma/migrations/29990101000000_from_a_fast_clock'), { recursive: true })
  mkdirSync(join(api, 'src/product/all'), { recursive: true })
  writeFileSync(join(api, 'prisma/migrated.snapshot'), schemaOf(before))
  writeFileSync(join(api, 'src/product/all/all.prisma'), schemaOf(after))

  const { status, stderr } = spawnSync(
    process.execPath,
    ['--no-warnings', 'scripts/new-migration.ts', ...args],
    { cwd: api, encoding: 'utf8' },
  )
  const read = (file) => readFileSync(join(api, 'prisma', file), 'utf8')
  const [file] = globSync('migrations/*/*.sql', { cwd: join(api, 'prisma') })
  return { status, stderr, file, sql: file && read(file), snapshot: read('migrated.snapshot') }
}

test('a new tenant table gets its policy, in a migration that runs last', () => {
  const after = ticket('tenantId String @map("tenant_id")')

  expect(migrate('', after, 'addTickets', 'at-last')).toEqual({
    status: 0,
    stderr: '',
    file: expect.stringContaining('29990101000001_add_tickets_at_last'),
    sql: expect.stringMatching(/CREATE TABLE "Ticket"[^]*CALL isolate_by_tenant\('Ticket'\)/),
    snapshot: schemaOf(after),
  })
})

test.each([
  ['no name', ticket('a Int?', 'b Int?'), [], 'Name the migration'],
  ['a path for a name', ticket('a Int?', 'b Int?'), ['../up'], 'Name the migration'],
  ['no change', ticket('a Int?').replaceAll('\n', '\r\n'), ['same'], 'has not changed'],
  ['a wrong schema', ticket('a Nothing'), ['wrong'], 'Type "Nothing" is neither'],
  ['a dropped table', '', ['drop'], 'DROP TABLE "Ticket"'],
  ['a renamed column', ticket('b Int?'), ['rename'], 'DROP COLUMN "a"'],
  ['a converted column', ticket('a Int? @db.SmallInt'), ['shrink'], 'SET DATA TYPE'],
])('with %s nothing is written', (_, after, args, reason) => {
  expect(migrate(ticket('a Int?'), after, ...args)).toEqual({
    status: 1,
    stderr: expect.stringContaining(reason),
    snapshot: schemaOf(ticket('a Int?')),
  })
})

test('data is dropped, and an empty migration written, on request', () => {
  expect(migrate(ticket('a Int'), ticket(), 'drop', '--allow-data-loss').sql).toContain('DROP')
  expect(migrate(ticket(), ticket(), 'backfill', '--empty')).toMatchObject({ status: 0, sql: '' })
})

test('a required column with no default is written with a warning', () => {
  expect(migrate(ticket(), ticket('a Int'), 'add')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Give the column a default'),
  })
  expect(migrate(ticket(), ticket('a Int @default(0)'), 'add').stderr).toBe('')
})
