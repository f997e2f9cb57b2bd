import { fromWallClock, type CsvOptions } from '@repo/contracts'
import { plainly } from './header.ts'
import { CsvProblem } from './problem.ts'

type Order = CsvOptions['dateOrder']

const TIME =
  /(?:T|,? (?:at |à )?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.? ?m\.?)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))$/
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/

const months = new Map(
  ['en', 'en-GB', 'fr', 'es', 'it', 'de'].flatMap((locale) =>
    (['long', 'short'] as const).flatMap((month) => {
      const format = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' })
      return Array.from(
        { length: 12 },
        (_, index) => [plainly(format.format(Date.UTC(2000, index))), index + 1] as const,
      )
    }),
  ),
)

const tidy = (cell: string) => cell.slice(0, 100).replace(/\s+/g, ' ').trim()

/** The order that this text proves, as `31/01/2030` does. */
export function dateOrderIn(cell: string): Order {
  const [, first, , second] = YEAR_LAST.exec(tidy(cell).replace(TIME, '')) ?? []
  if (Number(first) > 12) return 'day_first'
  return Number(second) > 12 ? 'month_first' : undefined
}

/** Gives ISO 8601. A time that names no zone is in `timeZone`. */
export function readTime(cell: string, order: Order, timeZone: string): string {
  const text = tidy(cell)
  const day = dayIn(text.replace(TIME, ''), order)
  const [, hours = '0', minutes = '00', seconds = '00', fraction = '0', half, zone] =
    TIME.exec(text) ?? []
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
  const shown = `${day}T${twoDigits(hour)}:${minutes}`
  const asUtc = new Date(`${shown}:${seconds}.${fraction}Z`)
  // JavaScript would turn 30 February into a day of March.
  if (Number.isNaN(asUtc.getTime()) || !asUtc.toISOString().startsWith(shown))
    throw new CsvProblem('validation.csv.date')

  const time = zone
    ? asUtc.getTime() - offsetOf(zone)
    : fromWallClock(shown, timeZone).getTime() + (asUtc.getTime() - Date.parse(`${shown}Z`))
  return Number.isNaN(time) ? 'invalid' : new Date(time).toISOString()
}

function dayIn(text: string, order: Order): string {
  const [, year, ...rest] = YEAR_FIRST.exec(text) ?? []
  if (year) return isoDay(year, rest[0] ?? rest[2], rest[1] ?? rest[3])

  const [, first, mark, second, last] = YEAR_LAST.exec(text) ?? []
  if (last) {
    // Nobody puts the month first with points.
    const known =
      order ?? (mark === '.' || Number(first) === Number(second) ? 'day_first' : undefined)
    if (!known) throw new CsvProblem('validation.csv.ambiguousDate')
    return known === 'day_first' ? isoDay(last, second, first) : isoDay(last, first, second)
  }

  const month = text
    .match(/\p{L}+/gu)
    ?.map((word) => months.get(plainly(word)))
    .findLast(Boolean)
  const numbers = text.match(/\d+/g) ?? []
  if (!month || numbers.length !== 2) throw new CsvProblem('validation.csv.date')
  const [day, itsYear = ''] = numbers[0].length === 4 ? numbers.toReversed() : numbers
  return isoDay(itsYear, month, day)
}

/** A year of two digits is read as a spreadsheet reads it: 00 to 49 are in this century. */
function isoDay(year: string, month: string | number | undefined, day: string | undefined) {
  const century = Number(year) < 50 ? '20' : '19'
  return `${year.length === 2 ? century : ''}${year}-${twoDigits(month)}-${twoDigits(day)}`
}

const twoDigits = (number: string | number | undefined) => String(number).padStart(2, '0')

function offsetOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? []
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000
}
