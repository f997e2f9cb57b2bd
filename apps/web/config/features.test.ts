import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readMessages } from './messages'
import { featurePages } from './page-kinds'
import { topLevelPages } from './top-level-pages'

function appWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'web [app] '))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), Buffer.isBuffer(content) ? content : JSON.stringify(content))
  }
  return root
}

const tickets = 'app/features/product/tickets'

test('the app’s messages replace those of Tenon’s features, and the product’s replace both', () => {
  const root = appWith({
    'app/features/core/team/messages/en.json': { team: { a: 'Tenon', b: 'Tenon', c: 'Tenon' } },
    'i18n/locales/en.json': { team: { b: 'app', c: 'app' } },
    [`${tickets}/messages/en.json`]: { team: { c: 'product' } },
    [`${tickets}/messages/fr.json`]: { team: { a: 'produit' } },
  })

  expect(readMessages('en', root)).toEqual({ team: { a: 'Tenon', b: 'app', c: 'product' } })
})

test.each(['utf8', 'utf16le'])('messages saved on Windows as %s are read', (encoding) => {
  const saved = Buffer.from('\uFEFF{\r\n"title": "Équipe"\r\n}\r\n', encoding)

  expect(readMessages('fr', appWith({ [`${tickets}/messages/fr.json`]: saved }))).toEqual({
    title: 'Équipe',
  })
})

test.each([Buffer.from('{ "a": '), Buffer.from('{"a":"é"}', 'latin1'), ['a']])(
  'a broken file of messages is named',
  (content) => {
    const root = appWith({ [`${tickets}/messages/fr.json`]: content })

    expect(() => readMessages('fr', root)).toThrow(`${tickets}/messages/fr.json cannot be read`)
  },
)

test('a feature adds top-level pages, and says which are public or carry a secret', () => {
  const root = appWith({
    'app/pages/login.vue': '',
    [`${tickets}/pages/help.vue`]: '',
    [`${tickets}/pages/[tenant]/tickets.vue`]: '',
    [`${tickets}/page-rules.json`]: { public: ['/help'], secret: ['/help/reply'] },
  })

  expect(topLevelPages(root)).toEqual(['login', 'help'])
  expect(featurePages('public', root)).toEqual(['/help'])
  expect(featurePages('secret', root)).toEqual(['/help/reply'])
})

test.each([{ secrets: ['/reply'] }, { secret: ['reply'] }])('%o is refused by name', (rules) => {
  const root = appWith({ [`${tickets}/page-rules.json`]: rules })

  expect(() => featurePages('secret', root)).toThrow(`${tickets}/page-rules.json must look like`)
})
