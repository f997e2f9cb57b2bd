import { minorUnitsOf, numberReadings, type CsvOptions, type MoneyValue } from '@repo/contracts'
import { CsvProblem } from './problem.ts'

export interface NumberStyle {
  /** As the caller has said, or as the file's other numbers show. */
  decimalMark?: CsvOptions['decimalMark']
  /** What the file's separator suggests, which is enough to read `1,234` as a thousand and no more. */
  likelyMark: NonNullable<CsvOptions['decimalMark']>
}

const CURRENCIES: Partial<Record<string, string>> = {
  '€': 'EUR',
  '£': 'GBP',
  $: 'USD',
  US$: 'USD',
  CA$: 'CAD',
  A$: 'AUD',
  R$: 'BRL',
  '¥': 'JPY',
  '₹': 'INR',
}

const SCIENTIFIC = /(?<![\d.,])(\d+)(?:([.,])(\d+))?E([+-]?\d\d?)$/

const nameOf = (mark: string | undefined) => (mark === ',' ? 'comma' : 'point')

/** The decimal mark that this text proves, if it proves one. */
export function decimalMarkIn(text: string): CsvOptions['decimalMark'] {
  const { digits } = partsOf(text)
  const { asDecimal, asGrouped, mark } = numberReadings(digits)
  if (asDecimal.length + asGrouped.length !== 1) return undefined
  if (mark === ',' || mark === '.') return mark === ',' ? 'point' : 'comma'
  return /[.,]/.test(digits) ? nameOf(/[.,]/.exec(digits)?.[0]) : undefined
}

export function readInteger(text: string, style: NumberStyle): number {
  if (partsOf(text).unit) throw new CsvProblem('validation.wholeNumber')
  return inMinorUnits(text, 0, style, new CsvProblem('validation.wholeNumber'))
}

/** The currency is the one in the cell, else that of its own column, else the tenant's. */
export function readMoney(
  text: string,
  { inColumn, usual }: { inColumn: string; usual: string },
  style: NumberStyle,
): MoneyValue {
  const given = inColumn ? currencyOf(inColumn.trim().toUpperCase(), usual) : undefined
  const { unit } = partsOf(text)
  const currency = unit ? currencyOf(unit, given ?? usual) : (given ?? usual)
  if (given && given !== currency) throw new CsvProblem('validation.csv.twoCurrencies')
  const unreadable = new CsvProblem('validation.csv.amount', { decimals: minorUnitsOf(currency) })
  return { amountCents: inMinorUnits(text, minorUnitsOf(currency), style, unreadable), currency }
}

export function printMoney({ amountCents, currency }: MoneyValue, decimalMark: string): string {
  const decimals = minorUnitsOf(currency)
  const digits = String(Math.abs(amountCents)).padStart(decimals + 1, '0')
  const point = digits.length - decimals
  // With exactly three decimals, the mark could be taken for one between thousands.
  const fraction = digits.slice(point) + (decimals === 3 ? '0' : '')
  return `${amountCents < 0 ? '-' : ''}${digits.slice(0, point)}${fraction && decimalMark}${fraction}`
}

function currencyOf(unit: string, expected: string): string {
  if (/^[A-Z]{3}$/.test(unit)) return unit
  const code = symbolOf(expected) === unit ? expected : CURRENCIES[unit]
  if (!code) throw new CsvProblem('validation.currency')
  return code
}

const symbols = new Map<string, string | undefined>()

function symbolOf(currency: string): string | undefined {
  if (!symbols.has(currency)) {
    const format = { style: 'currency', currency, currencyDisplay: 'narrowSymbol' } as const
    const parts = new Intl.NumberFormat('en', format).formatToParts(1)
    symbols.set(currency, parts.find(({ type }) => type === 'currency')?.value.toUpperCase())
  }
  return symbols.get(currency)
}

/** `-1 299,50 €`, `($5.00)` and `5-` all have a sign, digits and perhaps a unit. */
function partsOf(cell: string) {
  const text = cell
    .slice(0, 100)
    .normalize('NFKC')
    .replace(/[’‘ʼ]/g, "'")
    .replace(/[−–]/g, '-')
    .toUpperCase()
    .replace(SCIENTIFIC, writtenOut)
  const [, before = '', digits = '', after = ''] =
    /^([^\d.,]*)([\d.,](?:[\d.,' ]*\d)?[.,]?)(\D*)$/.exec(text) ?? []
  const around = before + after
  const unit = around.replace(/[\s+()-]/g, '')
  return { digits, unit, isNegative: /-|\(.*\)/.test(around) }
}

/** `1.2E+03`, in as many decimals as no reader takes for a group of thousands. */
function writtenOut(_: string, whole: string, mark = '.', fraction = '', exponent = ''): string {
  return Number(`${whole}.${fraction}e${exponent}`).toFixed(6).replace('.', mark)
}

function inMinorUnits(text: string, decimals: number, style: NumberStyle, unreadable: CsvProblem) {
  const { digits, isNegative } = partsOf(text)
  const { asDecimal, asGrouped, mark } = numberReadings(digits)
  let [reading] = [...asGrouped, ...asDecimal]
  if (asDecimal[0] && asGrouped[0]) {
    const isGrouping = (style.decimalMark ?? style.likelyMark) !== nameOf(mark)
    if (!style.decimalMark && (!isGrouping || decimals === 3))
      throw new CsvProblem('validation.csv.ambiguousNumber')
    if (!isGrouping) reading = asDecimal[0]
  }
  if (!reading || /[1-9]/.test(reading[1].slice(decimals))) throw unreadable
  const value = Number(reading[0] + reading[1].padEnd(decimals, '0').slice(0, decimals))
  return isNegative && value > 0 ? -value : value
}
