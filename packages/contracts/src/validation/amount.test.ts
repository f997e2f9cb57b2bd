import { expect, test } from 'vitest'
import { MAX_PRICE_CENTS } from '../index.ts'
import { parseAmount, printAmount } from './amount.ts'

const units = {
  EUR: { code: 'EUR', symbol: '€', minorUnits: 2 },
  USD: { code: 'USD', symbol: '$', minorUnits: 2 },
  CHF: { code: 'CHF', symbol: 'Fr.', minorUnits: 2 },
  JPY: { code: 'JPY', symbol: '¥', minorUnits: 0 },
  KWD: { code: 'KWD', symbol: 'KD', minorUnits: 3 },
}
const parse = (typed, code, locale) => parseAmount(typed, units[code], locale, MAX_PRICE_CENTS)

test.each([
  ['29,99', 'EUR', 'fr', 2999],
  ['29.99', 'EUR', 'fr', 2999],
  ['29,99', 'EUR', 'en', 2999],
  ['19.9', 'EUR', 'en', 1990],
  ['1.15', 'EUR', 'en', 115],
  [',5', 'EUR', 'fr', 50],
  ['29,', 'EUR', 'fr', 2900],
  ['0', 'EUR', 'en', 0],
  ['1 299,00', 'EUR', 'fr', 129900],
  ['1\u00a0299,00', 'EUR', 'fr', 129900],
  ['1\u202f299,00', 'EUR', 'en', 129900],
  ['1\u2009299', 'EUR', 'es', 129900],
  ['1.299,00', 'EUR', 'en', 129900],
  ['1,299.00', 'EUR', 'fr', 129900],
  ["1'299.00", 'CHF', 'fr', 129900],
  ['Fr. 1’299.50', 'CHF', 'it', 129950],
  ['1,23,456.00', 'EUR', 'en', 12345600],
  ['1,299', 'EUR', 'en', 129900],
  ['1.500', 'EUR', 'it', 150000],
  ['0.500', 'EUR', 'it', 50],
  [' 29,99\u00a0€\n', 'EUR', 'fr', 2999],
  ['\u200eeur 29.99', 'EUR', 'en', 2999],
  ['29,99 $US', 'USD', 'fr', 2999],
  ['$29.99 USD', 'USD', 'en', 2999],
  ['999999.99', 'EUR', 'en', MAX_PRICE_CENTS],
  ['3000', 'JPY', 'fr', 3000],
  ['3 000', 'JPY', 'fr', 3000],
  ['3.000', 'JPY', 'es', 3000],
  ['￥３，０００', 'JPY', 'en', 3000],
  ['3000.00', 'JPY', 'en', 3000],
  ['1,000,000', 'JPY', 'fr', 1000000],
  ['1,299', 'KWD', 'fr', 1299],
  ['1.299', 'KWD', 'en', 1299],
])('%j in %s on a page in %s is %i', (typed, code, locale, value) => {
  expect(parse(typed, code, locale)).toEqual({ value })
})

test.each([
  [' ', 'EUR', 'blank'],
  ['€', 'EUR', 'unreadable'],
  [',', 'EUR', 'unreadable'],
  ['-5', 'EUR', 'unreadable'],
  ['5k', 'EUR', 'unreadable'],
  ['1e3', 'EUR', 'unreadable'],
  ['$5', 'EUR', 'unreadable'],
  ['29 99', 'EUR', 'unreadable'],
  ['1,299,00', 'EUR', 'unreadable'],
  ['1.2.3', 'EUR', 'unreadable'],
  ['0.999', 'EUR', 'tooPrecise'],
  ['29.9999', 'EUR', 'tooPrecise'],
  ['1,299.001', 'EUR', 'tooPrecise'],
  ['29.5', 'JPY', 'tooPrecise'],
  ['1000000', 'EUR', 'tooBig'],
  ['9'.repeat(30), 'JPY', 'tooBig'],
])('%j in %s is refused as %s', (typed, code, problem) => {
  expect(parse(typed, code, 'en')).toEqual({ problem })
})

test.each([
  ['1,299', 'EUR', 'fr', '1\u202f299,00', '1,299'],
  ['1.500', 'EUR', 'fr', '1\u202f500,00', '1,50'],
  ['1.500', 'EUR', 'en', '1,500.00', '1.50'],
  ['3,000', 'JPY', 'fr', '3\u202f000', '3'],
  ['1,299', 'KWD', 'en', '1,299.000', '1.299'],
])('%j in %s on a page in %s could be %s or %s', (typed, code, locale, large, small) => {
  expect(parse(typed, code, locale)).toEqual({ problem: 'ambiguous', large, small })
})

test.each([
  'en-US',
  'fr-FR',
  'es-ES',
  'it-IT',
  'de-DE',
  'de-CH',
  'pt-BR',
  'en-IN',
  'ar-EG',
  'ja-JP',
])('what a field prints in %s reads back the same', (locale) => {
  const values = ['1', '15', '129', '1299', '15001', '99999999'].flatMap((digits) =>
    Array.from({ length: 9 - digits.length }, (_, zeros) => Number(digits + '0'.repeat(zeros))),
  )
  for (const code of ['JPY', 'EUR', 'KWD']) {
    for (const value of [0, ...values]) {
      const printed = printAmount(value, units[code], locale)
      expect(parse(printed, code, locale), `${printed} ${code}`).toEqual({ value })
    }
  }
})
