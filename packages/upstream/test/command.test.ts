import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { checkout, createMachine, replacing } from './repository.ts'

const SNAPSHOT = 'apps/api/prisma/migrated.snapshot'
const SCHEMA = 'apps/api/src/modules/team/team.prisma'
const RELEASED = 'packages/contracts/released.json'
const MESSAGES = 'apps/web/i18n/locales/en.json'
const migration = (name) => `apps/api/prisma/migrations/${name}/migration.sql`
const json = (value) => `${JSON.stringify(value, null, 2)}\n`
const model = (name, ...fields) =>
  `model ${name} {\n${['id String @id', ...fields].map((field) => `  ${field}\n`).join('')}}\n`
const withSchema = (text) => ({ [SCHEMA]: text, [SNAPSHOT]: text })

const machine = createMachine(afterAll, { prettier: '#!/bin/sh\n' })
let count = 0

beforeAll(() => {
  const start = machine('start')
  for (const path of [
    'upstream/start.js',
    'upstream/src',
    'features/package.json',
    'features/src',
  ]) {
    cpSync(join(checkout, 'packages', path), join(start.root, 'packages', path), {
      recursive: true,
    })
  }
  start.run('git init')
  start.commit({
    'package.json': json({
      type: 'module',
      scripts: {
        prepare: 'test ! -e ../offline',
        'upstream:merge': 'node packages/upstream/start.js',
        'api:endpoints': 'ls routes > docs/api/endpoints.md',
        'lint:messages': '! cat untranslated.txt',
      },
    }),
    '.gitattributes': '* text=auto eol=lf\n',
    '.env.example': '# APP_URL=\n',
    'README.md': 'Tenon\n\n1\n2\n3\n',
    'code.ts': 'one\n',
    'pnpm-lock.yaml': 'locked\n',
    'routes/a': '',
    'docs/api/endpoints.md': 'a\n',
    'docs/passkeys.md': 'Read [the module](../apps/api/src/modules/passkeys).\n',
    'apps/api/src/modules/passkeys/index.ts': 'passkeys\n',
    'apps/web/i18n/locales/fr.json': json({ hello: 'Bonjour' }),
    [MESSAGES]: json({ hello: 'Hello', bye: 'Bye' }),
    [RELEASED]: json({ 'GET /roles': { values: ['a.view', 'b.view'] } }),
    ...withSchema(model('Team')),
  })
})

/** A small Tenon and a clone of it, each with a commit of its own. */
function diverged(ours, theirs) {
  count++
  const [tenon, product] = [machine(`${count}/tenon`), machine(`${count}/product`)]
  tenon.run('git clone --quiet ../../start .')
  product.run('git clone --quiet --origin=upstream ../tenon .')
  if (ours) product.commit(ours)
  if (theirs) tenon.commit(theirs)
  const merge = (args = '') => product.attempt(`pnpm upstream:merge ${args}`)
  function mergeCleanly(args) {
    const { status, output } = merge(args)
    expect(status, output).toBe(0)
    expect(product.run('git status --porcelain')).toBe('')
    return output
  }
  return { tenon, product, merge, mergeCleanly }
}

const refusal = (words) => ({ status: 1, output: expect.stringContaining(words) })

test('what cannot be merged is refused with its remedy, and nothing changes', () => {
  const { product, merge, mergeCleanly } = diverged()
  const head = product.run('git rev-parse HEAD')

  expect(mergeCleanly()).toContain('nothing new')
  expect(merge('v9')).toMatchObject(refusal('no branch, tag or commit "v9"'))
  expect(merge('main:main')).toMatchObject(refusal('Usage'))
  expect(merge('--continue')).toMatchObject(refusal('No merge is in progress'))
  product.run('git remote remove upstream')
  expect(merge()).toMatchObject(refusal('git remote add upstream'))
  product.write({ 'draft.txt': '' })
  expect(merge()).toMatchObject(refusal('Commit or stash your changes first:\n?? draft.txt'))
  expect(product.run('git rev-parse HEAD')).toBe(head)
})

test("a commit or a tag is merged by its own copy of the command, though the product's tag has that name", () => {
  const { tenon, product, mergeCleanly } = diverged({ 'mine.txt': '' }, { 'first.txt': '' })
  const first = tenon.run('git rev-parse --short HEAD')
  tenon.commit({ 'packages/upstream/src/report.ts': replacing(['Merged Tenon', 'Took Tenon']) })
  tenon.run('git tag --annotate --message=v2 v2')
  tenon.commit({ 'later.txt': '' })
  product.run('git tag v2')

  expect(mergeCleanly(first)).toContain('Merged Tenon')
  expect(mergeCleanly('v2')).toContain('Took Tenon')
  expect(['mine.txt', 'first.txt', 'later.txt'].filter(product.has)).toEqual([
    'mine.txt',
    'first.txt',
  ])
})

test('a history that names no template is refused, with the command that joins it', () => {
  const { tenon, product, merge, mergeCleanly } = diverged(undefined, { 'theirs.txt': '' })
  product.run('git checkout --quiet --orphan fresh && git commit --quiet --message=Start')

  const [command] = /git merge --strategy.*/.exec(merge().output)
  product.run(command.replace('<commit>', tenon.run('git rev-parse HEAD~')))
  mergeCleanly()
  expect(product.has('theirs.txt')).toBe(true)
})

test('generated files are rebuilt, JSON is merged by key, and the README stays', () => {
  const side = (name, values, messages) => ({
    ...withSchema(model('Team', `${name} Int`)),
    [`routes/${name}`]: '',
    'docs/api/endpoints.md': `a\n${name}\n`,
    [RELEASED]: json({ 'GET /roles': { values }, [`GET /${name}`]: { status: 200 } }),
    [MESSAGES]: json(messages),
  })
  const ours = side('ours', ['b.view', 'ours.view'], { hello: 'Hi', bye: 'Bye', mine: 'Mine' })
  const tickets = 'apps/api/src/product/tickets/tickets.prisma'
  const { product, mergeCleanly } = diverged(
    {
      ...ours,
      [SCHEMA]: model('Team'),
      [tickets]: model('Ticket'),
      [SNAPSHOT]: `${model('Team')}\n${model('Ticket')}`,
      // As Notepad saves it.
      [MESSAGES]: `\uFEFF${ours[MESSAGES].replaceAll('\n', '\r\n')}`,
      'README.md': 'Joinery\n\n1\n2\n3\n',
    },
    {
      ...side('theirs', ['a.view', 'b.view', 'theirs.view'], { hello: 'Hey', added: 'New' }),
      'README.md': 'Tenon\n\n1\n2\n3\n4\n',
    },
  )
  mergeCleanly()

  expect(product.read(SNAPSHOT)).toBe(`${model('Team', 'theirs Int')}\n${model('Ticket')}`)
  expect(product.read('docs/api/endpoints.md')).toBe('a\nours\ntheirs\n')
  expect(product.json(MESSAGES)).toEqual({ hello: 'Hi', mine: 'Mine', added: 'New' })
  expect(product.json(RELEASED)).toEqual({
    'GET /ours': { status: 200 },
    'GET /roles': { values: ['b.view', 'theirs.view', 'ours.view'] },
    'GET /theirs': { status: 200 },
  })
  expect(product.read('README.md')).toBe('Joinery\n\n1\n2\n3\n')
})

test('a change to the schema that has no migration stays out of the snapshot', () => {
  const { product, mergeCleanly } = diverged(
    { 'apps/api/src/product/tickets/tickets.prisma': model('Ticket') },
    withSchema(model('Team', 'size Int')),
  )
  mergeCleanly()
  expect(product.read(SNAPSHOT)).toBe(model('Team', 'size Int'))
})

test('a removed feature and language stay removed, and what is new is listed', () => {
  const { product, mergeCleanly } = diverged(
    {
      'apps/api/src/modules/passkeys': null,
      'apps/web/i18n/locales/fr.json': null,
      'docs/passkeys.md': 'Read the module.\n',
      [migration('2_remove')]: 'DROP TABLE "passkeys";',
      'untranslated.txt': 'de.json: a is missing.\nde.json: b is missing.\n',
    },
    {
      'apps/api/src/modules/passkeys/index.ts': 'better passkeys\n',
      'apps/api/src/modules/passkeys/rename.ts': 'rename\n',
      'packages/contracts/src/passkeys/rename.ts': "method: 'PATCH',\n  path: '/passkeys/:id'",
      'apps/web/i18n/locales/fr.json': json({ hello: 'Salut' }),
      'apps/api/i18n/fr/new.json': json({ new: 'Nouveau' }),
      'docs/passkeys.md': 'First read [the module](../apps/api/src/modules/passkeys).\n',
      [RELEASED]: json({ 'GET /roles': { values: ['a.view'] }, 'PATCH /passkeys/{id}': {} }),
      [migration('3_rename')]: 'ALTER TABLE "passkeys" ADD COLUMN "label" TEXT;',
      [migration('4_guarded')]:
        `IF to_regclass('passkeys') IS NOT NULL THEN ALTER TABLE "passkeys"`,
      '.env.example': '# APP_URL=\n# SMS_URL=\n',
    },
  )
  const output = mergeCleanly()

  expect(product.run('git ls-files "*/passkeys/*" "*/fr*"')).toBe('')
  expect(product.read('docs/passkeys.md')).toBe('First read the module.\n')
  expect(Object.keys(product.json(RELEASED))).toEqual(['GET /roles'])
  expect(output).toMatch(/New settings.*\n {2}SMS_URL\n\n/)
  expect(output).toMatch(/\n {2}3_rename: WARNING, it uses passkeys.*\n {2}4_guarded\n/)
  expect(output).toMatch(/Texts to translate.*\n {2}de.json: 2\n/)
})

const conflicting = (name) => ({
  'code.ts': `${name}\n`,
  'pnpm-lock.yaml': `${name}\n`,
  [MESSAGES]: json({ hello: name, bye: 'Bye' }),
  [`routes/${name}`]: '',
  'docs/api/endpoints.md': `a\n${name}\n`,
})

test('a real conflict is listed, and can be backed out of or finished', () => {
  const { product, merge, mergeCleanly } = diverged(conflicting('ours'), conflicting('theirs'))
  const listed = refusal(
    'git rm:\n  code.ts\n\nTo go on:    pnpm upstream:merge --continue\nTo back out: git merge --abort',
  )

  expect(merge()).toMatchObject(listed)
  expect(merge()).toMatchObject(refusal('A merge is in progress'))
  product.run('git merge --abort')
  expect(product.run('git status --porcelain')).toBe('')

  merge()
  product.run('git add code.ts')
  expect(merge('--continue'), 'with its markers').toMatchObject(listed)
  product.write({ 'code.ts': 'both\n' })
  product.run('git add code.ts')
  mergeCleanly('--continue')
  expect(product.read('docs/api/endpoints.md')).toBe('a\nours\ntheirs\n')
  expect(product.run('git rev-parse HEAD^2')).toBe(product.run('git rev-parse upstream/main'))
})

test("a plain git merge is finished too, and the user's own resolutions stand", () => {
  const { product, mergeCleanly } = diverged(conflicting('ours'), conflicting('theirs'))
  product.attempt('git fetch upstream && git merge upstream/main')
  product.write({ 'code.ts': 'both\n', [MESSAGES]: json({ hello: 'By hand' }) })
  product.run(`git add code.ts ${MESSAGES}`)

  mergeCleanly('--continue')
  expect(product.json(MESSAGES)).toEqual({ hello: 'By hand' })
  expect(product.read('docs/api/endpoints.md')).toBe('a\nours\ntheirs\n')
})

test('an install that fails leaves a merge that can be finished', () => {
  const { product, merge, mergeCleanly } = diverged({ 'mine.txt': '' }, { 'theirs.txt': '' })
  product.write({ '../offline': '' })
  expect(merge()).toMatchObject(refusal('pnpm install --no-frozen-lockfile failed'))

  product.write({ '../offline': null })
  expect(mergeCleanly('--continue')).toContain('Merged Tenon')
})
