/** What an amount counts: a currency or, with no minor units and no code, things. */
export interface Unit {
  minorUnits: number
  code?: string
  symbol?: string
}

export type ParsedAmount =
  | { value: number; problem?: never }
  | { problem: 'blank' | 'unreadable' | 'tooPrecise' | 'tooBig' }
  | { problem: 'ambiguous'; large: string; small: string }

/** The whole part and the decimals, as digits. */
type Reading = [whole: string, fraction: string]

const PLAIN = /^(\d*)(?:[.,](\d*))?$/
/** In threes, or in the Indian way. The decimal mark differs from the one between groups. */
const GROUPED =
  /^(?<whole>[1-9]\d{0,2}(?<mark>[ '.,])(?:(?:\d{3}\k<mark>)*|(?:\d{2}\k<mark>)+)\d{3})(?:(?!\k<mark>)[.,](?<fraction>\d*))?$/

/** Reads an amount as a person writes it, into minor units. It never rounds and never guesses. */
export function parseAmount(typed: string, unit: Unit, locale: string, max: number): ParsedAmount {
  if (!tidy(typed)) return { problem: 'blank' }

  const [reading, other] = readingsOf(withoutCurrency(tidy(typed), unit, locale), unit, locale)
  if (!reading) return { problem: 'unreadable' }
  if (other) {
    const [large, small] = [print(reading, unit, locale), print(other, unit, locale)]
    return { problem: 'ambiguous', large, small }
  }

  const [whole, fraction] = reading
  if (/[1-9]/.test(fraction.slice(unit.minorUnits))) return { problem: 'tooPrecise' }
  const value = BigInt(whole + fraction.padEnd(unit.minorUnits, '0').slice(0, unit.minorUnits))
  return value > max ? { problem: 'tooBig' } : { value: Number(value) }
}

/** For a field: `parseAmount` reads it back as the same value. */
export function printAmount(value: number, unit: Unit, locale: string): string {
  const digits = String(value).padStart(unit.minorUnits + 1, '0')
  const point = digits.length - unit.minorUnits
  return print([digits.slice(0, point), digits.slice(point)], unit, locale)
}

function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[’‘ʼ]/g, "'")
    .replace(/\s+/g, ' ')
    .trim()
    .toUpperCase()
}

/** Only this currency's signs go: `$5` in a field for euros is a mistake. */
function withoutCurrency(text: string, { code, symbol = '' }: Unit, locale: string): string {
  if (!code) return text
  const printed = [locale, 'en'].flatMap((language) =>
    (['symbol', 'narrowSymbol'] as const).map((currencyDisplay) =>
      partOf('currency', language, { style: 'currency', currency: code, currencyDisplay }),
    ),
  )
  const signs = [code, symbol, ...printed].map(tidy).sort((a, b) => b.length - a.length)
  const before = signs.find((sign) => text.startsWith(sign)) ?? ''
  const after = signs.find((sign) => text.endsWith(sign)) ?? ''
  return text.slice(before.length, text.length - after.length).trim()
}

/** The ways to read a number with no sign. `1,299` has two, and `mark` is then its comma. */
export function numberReadings(text: string) {
  const plain = /\d/.test(text) ? PLAIN.exec(text) : null
  const groups = GROUPED.exec(text)?.groups
  const asDecimal: Reading[] = plain ? [[plain[1] || '0', plain[2] ?? '']] : []
  const asGrouped: Reading[] = groups?.whole
    ? [[groups.whole.replace(/\D/g, ''), groups.fraction ?? '']]
    : []
  return { asDecimal, asGrouped, mark: groups?.mark }
}

function readingsOf(text: string, { minorUnits }: Unit, locale: string): Reading[] {
  const { asDecimal, asGrouped, mark } = numberReadings(text)
  const both = [...asGrouped, ...asDecimal]
  if (both.length < 2) return both

  // One mark before three digits, as in 1,299. The language and the currency must agree on it.
  if (mark === partOf('decimal', locale)) return minorUnits === 3 ? asDecimal : both
  const isUsualGrouping = mark === partOf('group', locale)
  return minorUnits === 0 || (minorUnits < 3 && isUsualGrouping) ? asGrouped : both
}

function partOf(type: string, locale: string, options?: Intl.NumberFormatOptions): string {
  const format = new Intl.NumberFormat(locale, { numberingSystem: 'latn', ...options })
  return format.formatToParts(1_000_000.5).find((part) => part.type === type)?.value ?? ''
}

function print([whole, fraction]: Reading, { minorUnits }: Unit, locale: string): string {
  const decimals = fraction.replace(/0+$/, '').padEnd(minorUnits, '0')
  const grouped = BigInt(whole).toLocaleString(locale, { numberingSystem: 'latn' })
  return decimals ? grouped + partOf('decimal', locale) + decimals : grouped
}
