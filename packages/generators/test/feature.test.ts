import { expect, test } from 'vitest'
import { copyRepository } from './copy.ts'

const KITES = 'feature SampleKite label:string flownAt:date?'
const english = 'apps/web/app/features/product/sample-kites/messages/en.json'

const changed = (before, after) =>
  Object.keys(before).filter((path) => before[path] !== after[path])

test('a feature changes only the generated files, passes the API’s checks, and is removed without a trace', () => {
  const copy = copyRepository()
  const before = copy.contents()

  expect(copy.generate(KITES)).toMatchObject({ status: 0, stderr: '' })

  const generated = copy.contents()
  expect(changed(before, generated).sort()).toEqual([
    'apps/api/prisma/migrated.snapshot',
    'docs/api/endpoints.md',
  ])
  expect(Object.entries(generated)).toContainEqual([
    expect.stringMatching(/_add_sample_kites\/migration.sql$/),
    expect.stringMatching(/"flown_at" TIMESTAMPTZ\(3\),[^]*isolate_by_tenant\('sample_kites'\)/),
  ])
  expect(JSON.parse(copy.read(english)).permissions.sample_kites.view).toBe('Read sample kites')
  expect(copy.node('apps/api/scripts/check.ts')).toMatchObject({ status: 0, stderr: '' })

  copy.node('apps/api/scripts/record-release.ts')
  expect(copy.generate('removal sample_kites').stderr).toContain('--yes')
  expect(copy.generate('removal sample_kites --yes')).toMatchObject({ status: 0, stderr: '' })

  const after = copy.contents()
  const rewritten = /released\.json|migrated\.snapshot/
  expect(changed(before, after).filter((path) => !rewritten.test(path))).toEqual([])
  expect(
    Object.keys(after).filter((path) => !(path in before) && !path.includes('/migrations/')),
  ).toEqual([])
  expect(copy.node('apps/api/scripts/check.ts')).toMatchObject({ status: 0, stderr: '' })
})

test('a field is added to a feature that has been edited, or else nothing changes', () => {
  const copy = copyRepository()
  const contract = 'packages/contracts/src/product/sample-kites/sample-kites.ts'
  const dialog = 'apps/web/app/features/product/sample-kites/components/SampleKiteDialog.vue'
  const update = 'apps/api/src/product/sample-kites/actions/update-sample-kite.ts'
  const edit = (path, from, to) => copy.write(path, copy.read(path).replace(from, to))
  copy.generate(KITES)
  edit(contract, 'dayOrTime.nullish()', 'dayOrTime.optional()')
  edit(dialog, '</RowDialog>', '<hr /></RowDialog>')
  edit(english, '"Label"', '"Pet name"')
  edit(update, '      await emit', '      // Mine\n      await emit')

  expect(copy.generate('field sample-kites size:int? pilot:member?')).toMatchObject({
    status: 0,
    stderr: '',
  })

  expect(copy.read(contract)).toMatch(
    /dayOrTime.optional\(\),\s+size: integer.nullish\(\),\s+pilotId: /,
  )
  expect(copy.read(dialog)).toMatch(/<hr \/>[^]*<IntegerInput[^]*<RowPicker/)
  expect(copy.read(update)).toMatch(/const kite = await this.find.one\(tx, \{ id \}\)\s+\/\/ Mine/)
  expect(JSON.parse(copy.read(english)).sampleKites.fields).toMatchObject({
    label: 'Pet name',
    size: 'Size',
  })
  expect(copy.node('apps/api/scripts/check.ts')).toMatchObject({ status: 0, stderr: '' })

  copy.write(dialog, '<template><p /></template>')
  const before = copy.contents()
  for (const [field, reason] of [
    ['weight:int?', `${dialog}: It was to get`],
    ['weight:int', 'Write weight:int?'],
    ['size:string?', 'have size already'],
  ]) {
    expect(copy.generate(`field sample-kites ${field}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(reason),
    })
  }
  expect(copy.contents()).toEqual(before)
})

test('files saved on Windows are changed like any other', () => {
  const [plain, windows] = [copyRepository(), copyRepository()]
  const edited = [
    'apps/api/prisma/migrated.snapshot',
    'apps/api/src/modules/tenancy/tenancy.prisma',
  ]
  for (const path of edited)
    windows.write(path, `\uFEFF${windows.read(path).replaceAll('\n', '\r\n')}`)

  for (const copy of [plain, windows]) expect(copy.generate(KITES).status).toBe(0)

  expect(windows.read(edited[0])).toBe(plain.read(edited[0]))
})

test('a dry run lists the files and writes none', () => {
  const copy = copyRepository()
  const before = copy.contents()

  expect(copy.generate(`${KITES} --dry-run`).stdout).toContain(
    'create apps/api/src/product/sample-kites/sample-kites.prisma',
  )
  expect(copy.contents()).toEqual(before)
})

test.each([
  ['its fields are missing', 'feature sample-kites', {}, 'no terminal to ask in'],
  ['an option is unknown', `${KITES} --dryrun`, {}, "Unknown option '--dryrun'"],
  ['it refers to no feature', `${KITES} pilot:ref=pilots`, {}, 'pnpm generate feature pilots'],
  ['a flag is another generator’s', `${KITES} --per-tenant`, {}, 'not for this generator'],
  ['a job has no feature', 'job sample-kites land', {}, 'no feature sample-kites'],
  ['it is its own parent', `${KITES} --parent sample_kite`, {}, 'parent:ref=sample-kites?'],
  ['its parent is unknown', `${KITES} --parent pilots`, {}, 'pnpm generate feature pilots'],
  ['a flag needs a field’s name', `${KITES} author:string --authored`, {}, 'author is there twice'],
  ['a field has no feature', 'field sample-kites size:int?', {}, 'no feature sample-kites'],
  ['a field is wrong', `${KITES} size:huge`, {}, '"huge" is not a type'],
  ['one of its files exists', KITES, { 'e2e/tests/sample-kites.spec.ts': 'Mine' }, 'exists'],
  [
    'another feature imports what is to be removed',
    'removal sample-kites --yes',
    {
      'apps/api/src/product/sample-kites/index.ts': 'export {}',
      'apps/api/src/product/sample-tails/index.ts': "export * from '#product/sample-kites'",
    },
    "sample-tails/index.ts imports '#product/sample-kites'",
  ],
  [
    'the schema has an unfinished change',
    KITES,
    { 'apps/api/src/product/x/x.prisma': 'model X {\nid Int @id\n}' },
    'db:migration',
  ],
  [
    'the last step fails',
    KITES,
    { 'apps/api/scripts/endpoints.ts': 'throw 1' },
    'write-endpoints.ts failed',
  ],
  ['what is to be removed was not generated', 'removal billing --yes', {}, 'no generated feature'],
])('nothing changes when %s', (_, line, files, reason) => {
  const copy = copyRepository()
  for (const [path, text] of Object.entries(files)) copy.write(path, text)
  const before = copy.contents()

  expect(copy.generate(line)).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) })
  expect(copy.contents()).toEqual(before)
})

test('a removal that fails puts every file back', () => {
  const copy = copyRepository()
  copy.generate(KITES)
  copy.write('apps/api/scripts/endpoints.ts', 'throw 1')
  const before = copy.contents()

  expect(copy.generate('removal sample-kites --yes').stderr).toContain('write-endpoints.ts failed')
  expect(copy.contents()).toEqual(before)
})
