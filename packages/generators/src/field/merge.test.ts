import { expect, test } from 'vitest'
import { merge } from './merge.ts'

const flat = (code) =>
  code
    .replace(/\s+/g, ' ')
    .replace(/, ([)\]}])/g, ' $1')
    .trim()
const schema = (fields) => `const row = z.object({ ${fields} })\nexport const next = 1\n`
const field = (name, more = '') =>
  `  <UFormField${more} v-bind="form.field('${name}')">\n    <UInput v-model="form.values.${name}" />\n  </UFormField>\n`
const form = (...fields) => `<template>\n${fields.join('')}</template>\n`

test.each([
  ['changed the last item', 'a: z.int().min(1)', 'a: z.int().min(1), b: z.int()'],
  ['added one', 'a: z.int(), mine: z.int()', 'a: z.int(), mine: z.int(), b: z.int()'],
  ['laid it out otherwise', '\n  // Why\n  a: z.int(),\n', '// Why a: z.int(), b: z.int()'],
  ['replaced the last item', 'other: text(5)', 'other: text(5), b: z.int()'],
])('an item is appended after the owner has %s', (_, edited, expected) => {
  const merged = merge(schema('a: z.int()'), schema('a: z.int(), b: z.int()'), schema(edited))

  expect(flat(merged)).toBe(flat(schema(expected)))
})

test('an element goes between its neighbours, and takes none of their edits', () => {
  const merged = merge(
    form(field('a'), field('c')),
    form(field('a'), field('b'), field('c')),
    form(field('a', ' class="x"'), field('mine'), field('c', ' v-if="y"')),
  )

  expect(merged).toBe(
    form(field('a', ' class="x"'), field('b'), field('mine'), field('c', ' v-if="y"')),
  )
})

test('an import is added once, and dropped only if nothing uses it', () => {
  const file = (imports, use) =>
    `import { ${imports} } from 'x'\n\nconst all = [first, ${use}]\nend()\n`
  const [base, next] = [file('first, old', 'old'), file('first, fresh', 'fresh')]

  expect(merge(base, next, `${base}// Mine\n`)).toBe(`${next}// Mine\n`)
  expect(merge(base, next, `${file('first, fresh, old', 'old')}old(fresh)\n`)).toBe(
    `${file('first, fresh, old', 'fresh')}old(fresh)\n`,
  )
})

test('a place that is gone is named', () => {
  expect(() =>
    merge(schema('a: z.int()'), schema('a: z.int(), b: z.int()'), 'export default {}\n'),
  ).toThrow(/to get ", b: z.int\(\)"/)
})
