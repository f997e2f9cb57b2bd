import { parseModels } from '@repo/features'
import { expect, test } from 'vitest'
import { writesWithoutEvent } from './event-problems.ts'
import { modelProblems, sharedReads } from './model-problems.ts'
import { readSchema } from './schema-diff.ts'

const model = (name, fields, onDelete = 'Cascade') => `
model ${name} {
  id String @id
  tenantId String
  tenant Tenant @relation(fields: [tenantId], references: [id], onDelete: ${onDelete})
  ${fields}
}`
const problemsOf = (schema) =>
  modelProblems({
    models: parseModels(readSchema() + model('Flyer', '') + schema),
    isChecked: ({ name }) => ['Kite', 'Tail'].includes(name),
    hasClass: (name) => name === 'ExportKites',
  })
const member = (onDelete, tag = '/// @export', type = 'Membership?') =>
  `${tag}\nholder ${type} @relation(fields: [tenantId, holderId], references: [tenantId, userId]${onDelete})`

test.each([
  [
    'flyer Flyer @relation(fields: [flyerId], references: [id])',
    /^Kite.flyer can point.*fields: \[tenantId, flyerId\]/,
  ],
  [
    '/// @export\nholder User? @relation(fields: [holderId], references: [id], onDelete: SetNull)',
    /^Kite.holder accepts a user.*Membership/,
  ],
  [member('', '/// @export', 'Membership'), /^Kite.holder would block.*SetNull/],
  [member(''), /^Kite.holder would block/],
  ['flyers Flyer[]', /^Kite.flyers is an implicit many-to-many/],
  [member(', onDelete: NoAction'), /^Kite.holder would block/],
  [member(', onDelete: SetNull', '/// @export', 'Membership'), /^Kite.holder would block/],
  [member(', onDelete: SetNull', ''), /^Kite.holder names a person.*@export/],
  [member(', onDelete: Cascade', '/// @noExport'), /^Kite.holder names a person/],
  [member(', onDelete: SetNull', '/// @exportedBy Nobody'), /^Kite.holder is exported by Nobody/],
])('a model with %j is caught', (fields, problem) => {
  expect(problemsOf(model('Kite', fields))).toEqual([expect.stringMatching(problem)])
})

test('a reference that blocks from further away is caught', () => {
  const tail = 'kite Kite @relation(fields: [tenantId, kiteId], references: [tenantId, id])'
  expect(problemsOf(model('Kite', member(', onDelete: Cascade')) + model('Tail', tail))).toEqual([
    expect.stringMatching(/^Tail.kite would block/),
  ])
  expect(problemsOf(model('Kite', '', 'Restrict'))).toEqual([
    expect.stringMatching(/^Kite.tenant would block/),
  ])
})

test.each([
  'flyer Flyer @relation(fields: [tenantId, flyerId], references: [tenantId, id], onDelete: NoAction)',
  member(', onDelete: SetNull'),
  member(', onDelete: Cascade', '/// @exportedBy ExportKites', 'Membership'),
  '/// @anyUser A guest.\n/// @noExport It is empty.\nguest User? @relation(fields: [guestId], references: [id])\nguestId String?',
])('a model with %j passes', (fields) => {
  expect(problemsOf(model('Kite', fields))).toEqual([])
})

test.each([
  ['this.db.shared.role.findMany()', 1],
  ['this.db.shared\n  .user.count()', 1],
  ['const { plan, role } = this.db.shared', 1],
  ['const { shared } = this.db\nshared.role.count()', 1],
  ['const client = this.db.shared\nclient.role.count()', 1],
  ['this.db.shared.$queryRaw<Row[]>`SELECT 1 FROM roles`', 1],
  ['this.db.shared.plan.findMany()\ntx.role.count()', 0],
])('%j has %i reads that would find nothing', (code, count) => {
  expect(sharedReads(parseModels(readSchema()), new Map([['a.ts', code]]))).toHaveLength(count)
})

test.each([
  ['emits nothing', "// emit(tx, 'kite.flown')", {}, 1],
  ['emits', "await emit(tx, 'kite.flown', kite)", {}, 0],
  ['emits in another of its files', "import { land } from './land.ts'\nawait land(tx)", {}, 0],
  [
    'only shares a constant with one that emits',
    "import { withTail } from './land.ts'\nuse(withTail)",
    {},
    1,
  ],
  ['emits nothing, and says why', '', { noEvent: 'It is a trial run.' }, 0],
])('a write whose action %s', (_name, action, contract, count) => {
  const sources = new Map([
    [
      'kites/http/kites.controller.ts',
      `import { Fly } from '../actions/fly.ts'
import { Land } from '../actions/land.ts'
class Kites {
  constructor(private fly: Fly, private readonly land: Land) {}
  @Route(routes.flyKite)
  flyIt() { return this.fly.run() }
  @Route(routes.landKite)
  landIt() { return this.land.run() }
}`,
    ],
    ['kites/actions/fly.ts', `${action}\nexport class Fly {}`],
    [
      'kites/actions/land.ts',
      "export const withTail = {}\nexport class Land {}\nexport const land = (tx) => emit(tx, 'kite.landed', kite)",
    ],
  ])
  const routes = [
    ['flyKite', { method: 'POST', ...contract }],
    ['landKite', { method: 'POST' }],
  ]
  expect(writesWithoutEvent(routes, sources, () => true)).toHaveLength(count)
})
