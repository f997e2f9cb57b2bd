import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { csvLines, listSeparatorOf, withoutFormulaGuards } from './csv.ts'

async function written(cell) {
  const [, line] = await Array.fromAsync(csvLines(['Header'], [[[cell]]], ','))
  return line
}

test.each([
  ['=1+1', `"'=1+1"`],
  ['+1', `"'+1"`],
  ['-1', `"'-1"`],
  ['@SUM(A1)', `"'@SUM(A1)"`],
  ['  =1', `"'  =1"`],
  ['＝1', `"'＝1"`],
  ['a;=1', `"a;'=1"`],
  ['a,"=1', `"a,'""=1"`],
  ['a\n=1', `"a\n'=1"`],
  ['Zoë "Z", a-b@example.test', '"Zoë ""Z"", a-b@example.test"'],
])('the text %j stays text', async (cell, expected) => {
  expect(await written(cell)).toBe(`${expected}\r\n`)
})

test('the separator is the one that Excel expects in the language', () => {
  expect(['en', 'fr', 'es', 'it', 'pt-BR', 'ja'].map(listSeparatorOf).join('')).toBe(',;;;;,')
})

test('any text is read back as it was before it was guarded', async () => {
  const text = fc.string({ unit: fc.constantFrom(...`'" \n\r\t,;=-@a`) })

  await fc.assert(
    fc.asyncProperty(text, async (cell) => {
      const unquoted = (await written(cell)).slice(1, -3).replaceAll('""', '"')
      expect(withoutFormulaGuards(unquoted)).toBe(cell)
    }),
    { seed: 1, numRuns: 2000 },
  )
})
