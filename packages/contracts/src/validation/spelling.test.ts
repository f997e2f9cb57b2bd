import { expect, test } from 'vitest'
import { countryCode } from '../tenants/fields.ts'
import { taxIdTypeOf } from '../tenants/tax-id.ts'
import { emailAddress, mailboxOf, spellingsOf } from './email.ts'
import { initialsOf, truncate } from './graphemes.ts'

const [UNICODE, PUNYCODE] = ['ute@bäckerei-lenz.test', 'ute@xn--bckerei-lenz-gcb.test']

test.each([
  UNICODE,
  PUNYCODE,
  UNICODE.normalize('NFD'),
  ` ${PUNYCODE.toUpperCase()}\n`,
  `\u202A${UNICODE}\u202C`,
])('%j is stored in one spelling', (typed) => {
  expect(emailAddress.parse(typed)).toBe(UNICODE)
})

test('both spellings are one mailbox, and each is looked for', () => {
  expect([UNICODE, PUNYCODE].map(mailboxOf)).toEqual([PUNYCODE, PUNYCODE])
  expect(spellingsOf(PUNYCODE)).toEqual([PUNYCODE, UNICODE])
})

test.each([
  'a@example.test',
  'zoë@example.test',
  'a@0x7f.11',
  'a@xn--0.test',
  'xn--bcher-kva@example.test',
])('%s is left as it is', (email) => {
  expect([emailAddress.parse(email), ...spellingsOf(email)]).toEqual([email, email])
})

test.each([
  ['uk', 'GB'],
  ['FR', 'FR'],
  ['FX', 'FR'],
  ['EU', undefined],
  ['ZZ', undefined],
  ['QQ', undefined],
])('the country %s is %s', (typed, stored) => {
  expect(countryCode.safeParse(typed).data).toBe(stored)
})

test.each([
  ['DE123456789', null, 'eu_vat'],
  ['GB123456789', 'GB', 'gb_vat'],
  ['12345678912', 'AU', 'au_abn'],
  ['12345678912', 'FR', undefined],
  ['DEFINITELY', 'DE', undefined],
])('the VAT number %s in %s is of type %s', (number, country, type) => {
  expect(taxIdTypeOf(number, country)).toBe(type)
})

test('text is cut between whole characters', () => {
  expect(['ab🌴c', 'ab👩‍👩‍👧', 'abe\u0301', 'abc', ''].map((text) => truncate(text, 3))).toEqual([
    'ab',
    'ab',
    'ab',
    'abc',
    '',
  ])
  expect(['🌴 Palm Studio', ' 🇫🇷  Équipe', '𠮷田', ''].map(initialsOf)).toEqual([
    '🌴P',
    '🇫🇷É',
    '𠮷',
    '',
  ])
})
