import { writeFile } from 'node:fs/promises'
import { clearable, dayOrTime, id, integer, line, money, perLocale, text } from '@repo/contracts'
import { beforeAll, expect, test } from 'vitest'
import * as z from 'zod'
import { app, createRole, createUserWithTenant, useApp } from '#testing'
import { CsvImport } from './actions/csv-import.ts'
import { defineSheet } from './domain/sheet.ts'

useApp()

const sheet = defineSheet({
  name: 'things',
  body: z.object({
    name: line(255),
    note: text(1000).nullish(),
    code: clearable(line(20)).optional(),
    count: integer.nullish(),
    price: money.nullish(),
    dueOn: dayOrTime.nullish(),
    seenAt: dayOrTime.nullish(),
    isDone: z.boolean().optional(),
    status: z.enum(['open', 'on_hold']).optional(),
    title: perLocale(line(255)).nullish(),
    roleId: id.nullish(),
    otherIds: z.array(id).optional(),
    holderId: id.nullish(),
  }),
  columns: {
    ...{ name: 'string', note: 'text', code: 'string', count: 'int', price: 'money' },
    ...{ dueOn: 'date', seenAt: 'datetime', isDone: 'boolean', status: 'enum' },
    ...{ title: 'translated', holder: 'member', role: { ref: { model: 'role', title: 'name' } } },
    others: { refs: { model: 'role', title: 'name' }, as: 'otherIds' },
  },
})

let actor, owner, roles
beforeAll(async () => {
  const { user, tenant } = await createUserWithTenant({ timezone: 'Europe/Paris' })
  owner = user
  actor = { tenantId: tenant.id, userId: user.id }
  roles = []
  for (const name of ['Éditeur', 'Sales, North'])
    roles.push((await createRole(tenant, name, [])).id)
  await createRole((await createUserWithTenant()).tenant, 'Foreign', [])
})

/** The rows, or what is wrong. */
function read(content, options = {}) {
  const upload = { saveTo: (path) => writeFile(path, content).then(() => ({ name: 'a.csv' })) }
  return app.nest
    .get(CsvImport)
    .run(actor, sheet, upload, options, (rows) => Promise.resolve(rows))
    .catch((error) => error.errors?.file ?? [error.messageKey ?? error.message])
}

const CLEAN = 'name,count\nZoë’s café,1\n"A, B",2\n'

test.each([
  ['a byte order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['lone CRs and no last line break', CLEAN.trim().replaceAll('\n', '\r')],
  ['semicolons', 'name;count\nZoë’s café;1\nA, B;2\n'],
  ['tabs in UTF-16', Buffer.from('\uFEFFname\tcount\nZoë’s café\t1\nA, B\t2\n', 'utf16le')],
  ['Windows-1252', Buffer.from(CLEAN.replace('’', '\x92'), 'latin1')],
  ['a title and a separator hint', `sep=,\nName list, 2030\n\n${CLEAN}`],
  ['empty rows and columns', 'name,,count,,\n,,,,\nZoë’s café,,1,,\n\n"A, B",,2\n,,\n'],
  ['other spellings of the header', CLEAN.replace('name,count', ' NAME , Count ')],
  ['a header that comes again', CLEAN.replace('"A', 'name,count\n"A')],
  ['spaces after the commas', 'count, name\n1, Zoë’s café\n2, "A, B"\n'],
])('a file with %s reads like a clean one', async (_, content) => {
  expect(await read(content)).toMatchObject([
    { name: 'Zoë’s café', count: 1 },
    { name: 'A, B', count: 2 },
  ])
})

const euros = (amountCents) => ({ price: { amountCents, currency: 'EUR' } })

test.each([
  ['count', '1 234', { count: 1234 }],
  ['count', '1.234', { count: 1234 }],
  ['count', '(12,0)', { count: -12 }],
  ['count', '-1,2E+03', { count: -1200 }],
  ['count', 'N/A', { count: undefined }],
  ['price', '1 299,50 €', euros(129_950)],
  ['price', "EUR 1'299.5", euros(129_950)],
  ['price', '-$1,299.50', { price: { amountCents: -129_950, currency: 'USD' } }],
  ['price', '1.200 JPY', { price: { amountCents: 1200, currency: 'JPY' } }],
  ['due on', '31/01/2030', { dueOn: '2030-01-31T00:00:00.000Z' }],
  ['due on', '1/31/30', { dueOn: '2030-01-31T00:00:00.000Z' }],
  ['due on', '02.03.2030', { dueOn: '2030-03-02T00:00:00.000Z' }],
  ['due on', '3 févr. 2030', { dueOn: '2030-02-03T00:00:00.000Z' }],
  ['due on', 'Tuesday, March 5, 2030', { dueOn: '2030-03-05T00:00:00.000Z' }],
  ['seen_at', '2030-07-01 9:30:15 PM', { seenAt: '2030-07-01T19:30:15.000Z' }],
  ['seen_at', '2030-07-01T09:30:00.250-04:00', { seenAt: '2030-07-01T13:30:00.250Z' }],
  ['is done', 'Sí', { isDone: true }],
  ['is done', 'FAUX', { isDone: false }],
  ['status', 'On hold', { status: 'on_hold' }],
  ['code', '="007"', { code: '007' }],
  ['code', "'+33 1", { code: '+33 1' }],
  ['note', 'a 5" nail', { note: 'a 5" nail' }],
  ['title', 'Hello', { title: { en: 'Hello' } }],
])('in %s, %s is understood', async (header, cell, expected) => {
  expect(await read(`name;${header}\nA;${cell}\n`)).toMatchObject([expected])
})

test('one clear date or number settles the others, and so does an option', async () => {
  const unclear = 'name;due_on;price;currency\nA;01/02/2030;1,500;KWD\n'
  const settled = { dueOn: '2030-01-02T00:00:00.000Z', price: { amountCents: 1500 } }

  expect(await read(unclear)).toEqual([
    expect.stringMatching(/^Line 2, price .*ambiguous/),
    expect.stringMatching(/^Line 2, due_on .*ambiguous/),
  ])
  expect((await read(`${unclear}B;01/13/2030;2,5;KWD`))[0]).toMatchObject(settled)
  expect(await read(unclear, { dateOrder: 'month_first', decimalMark: 'comma' })).toMatchObject([
    settled,
  ])
})

test('a reference is found by its id or its title, and a member by their email too', async () => {
  const foreignId = crypto.randomUUID()
  const rows = await read(
    `name,role_id,role,others,holder\nA,${roles[0]},,"Sales, North",${owner.email}\nB,${foreignId},éditeur,Éditeur; ${roles[1]},\n`,
  )

  expect(rows).toMatchObject([
    { roleId: roles[0], otherIds: [roles[1]], holderId: owner.id },
    { roleId: roles[0], otherIds: roles, holderId: undefined },
  ])
})

test('an id and a title that name different rows are refused', async () => {
  const header = 'name,role_id,role,other_ids,others\n'
  const both = roles.join('; ')

  expect(
    await read(`${header}A,${roles[0]},éditeur,${both},"Éditeur; Sales, North"`),
  ).toMatchObject([{ roleId: roles[0], otherIds: roles }])
  expect(
    await read(
      `${header}A,${roles[0]},"Sales, North",,\nB,,,${both},Éditeur\nC,,,${roles[0]},Éditeur; New`,
    ),
  ).toEqual([
    expect.stringMatching(/^Line 2, role_id .* does not match “Sales, North”/),
    expect.stringMatching(/^Line 3, other_ids .* does not match “Éditeur”/),
    expect.stringMatching(/^Line 4, other_ids .* does not match “Éditeur; New”/),
  ])
})

test('a no-break space in a cell or in a title counts as a space', async () => {
  const { id: roleId } = await createRole({ id: actor.tenantId }, 'Head of\u00A0sales', [])

  expect(await read('name;role\nA;Head of sales\nB;Sales,\u00A0North\n')).toMatchObject([
    { roleId },
    { roleId: roles[1] },
  ])
})

test('columns can be chosen by hand, and rows get ids in their order', async () => {
  const rows = await read('Nom;Ville;Nombre\nA;Lyon;3\nB;Nice;4\n', { columns: 'name,,count' })

  expect(rows).toMatchObject([{ name: 'A', count: 3 }, { name: 'B' }])
  expect(id.parse(rows[0].id) < rows[1].id).toBe(true)
})

test.each([
  [
    'name,note,count\r\n\r\nA,"two\r\nlines",1\r\nB,,1.5\r\n',
    'Line 5, count (“1.5”): Enter a whole number.',
  ],
  ['name,count\n,1\n', 'Line 2, name: '],
  ['name,due_on\nA,2030-02-30\n', 'Write a date such as'],
  ['name,due_on\nA,47514\n', 'Write a date such as'],
  ['name,price\nA,1.005 EUR\nB,2.50 EUR', 'at most 2 decimals'],
  ['name,price,currency\nA,€5,USD\n', 'different currencies'],
  ['name,role\nA,Foreign\n', 'Nothing is called “Foreign”'],
  ['name,title_fr\nA,Salut\n', 'Line 2, title_fr'],
  ['name,count\nA, B,1\n', 'Line 2 has more cells'],
  ['name,note\nA,\0\n', 'Line 2, note'],
  ['count\n1\n', 'A column for name is needed.'],
  ['name,Name\nA,B\n', 'Two columns stand for name'],
  ['name\n"A\nB\n', 'csv.quote'],
  ['name\n', 'csv.noRows'],
  ['PK\x03\x04', 'csv.notCsv'],
  [Buffer.from('name\n\xCF\xF0\xE8\xE2\xE5\xF2\n', 'latin1'), 'csv.encoding'],
  [`name\nA\n${'x,'.repeat(300)}`, 'csv.tooManyColumns'],
  [`name\n${'A\n'.repeat(50_001)}`, 'csv.tooManyRows'],
])('file %# is refused, with its reason', async (content, reason) => {
  expect(await read(content)).toEqual([expect.stringContaining(reason)])
})
