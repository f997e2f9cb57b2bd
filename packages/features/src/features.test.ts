import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { withBothSides, writeIndexes } from './index.ts'
import { migrationBetween } from './schema/migration.ts'

const base = `datasource db {
  provider = "postgresql"
}
model Member {
  tenantId String @map("tenant_id")
  userId   String
  @@id([tenantId, userId])
}
`
const ticket = (fields) => `${base}model Ticket {
  id       String  @id
  tenantId String  @map("tenant_id")
  aId      String?
  bId      String?
  ${fields}
  @@map("open_tickets")
}
`
const member = (field, name = '') =>
  `${field} Member? @relation(${name}fields: [tenantId, ${field}Id], references: [tenantId, userId], onDelete: SetNull)`

test.each([
  ['a relation', member('a'), ['openTickets Ticket[]']],
  ['one at most', `${member('a')}\n@@unique([tenantId, aId])`, ['ticket Ticket?']],
  [
    'named relations',
    `${member('a', '"a", ')}\n${member('b', 'name: "b", ')}`,
    ['openTicketsAsA Ticket[] @relation("a")', 'openTicketsAsB Ticket[] @relation("b")'],
  ],
])(
  '%s gets the side that is missing, once, and Prisma accepts it',
  async (_name, fields, sides) => {
    const schema = withBothSides(ticket(fields))

    for (const side of sides) expect(schema).toContain(side)
    expect(withBothSides(schema)).toBe(schema)
    expect(await migrationBetween(base, ticket(fields))).toContain('ON DELETE SET NULL ("aId")')
  },
)

test.each([
  ['shared', 'share_with_tenants'],
  ['guarded', 'reserve_for_system'],
])('a new table that is marked @%s gets its policies', async (tag, procedure) => {
  const schema = `${base}/// @${tag}\nmodel Holiday {\n  id Int @id\n}`
  expect(await migrationBetween(base, schema)).toContain(`CALL ${procedure}('Holiday');`)
})

test('modules are found by their place, except one that is registered by hand', () => {
  const root = mkdtempSync(join(tmpdir(), 'features '))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const files = {
    'app.module.ts':
      "import { OldModule } from '#modules/old'\nimport { TeamGuard } from '#modules/team'",
    'modules/old/old.module.ts': 'export class OldModule {}',
    'modules/team/team.module.ts': 'export class TeamModule {}',
    '../../../packages/contracts/src/events/events.ts': 'export const listEvents = {}',
    'product/help-desk/help-desk.module.ts': '\uFEFFexport class DeskModule {}\r\n',
  }
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, 'apps/api/src', path)), { recursive: true })
    writeFileSync(join(root, 'apps/api/src', path), text)
  }

  writeIndexes(root)

  const index = readFileSync(join(root, 'apps/api/src/generated/modules.ts'), 'utf8')
  expect(index.match(/\w+Module(?= as)/g)).toEqual(['TeamModule', 'DeskModule'])
  expect(
    readFileSync(join(root, 'packages/contracts/src/generated/event-lists.ts'), 'utf8'),
  ).not.toContain('import')
  expect(writeIndexes(root)).toEqual([])
})
