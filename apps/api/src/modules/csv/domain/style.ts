import type { CsvOptions } from '@repo/contracts'
import { dateOrderIn } from './dates.ts'
import { decimalMarkIn } from './numbers.ts'
import type { Kind } from './sheet.ts'

/** One `31/01/2030` settles every date of a file, and one `12,50` every number. */
export function styleOf(
  cellsOf: (kinds: Kind[]) => string[],
  separator: string,
  given: CsvOptions,
) {
  const marks = new Set(cellsOf(['int', 'money']).map(decimalMarkIn).filter(Boolean))
  return {
    // Where the dates disagree, those of the other order are then refused.
    dateOrder: given.dateOrder ?? cellsOf(['date', 'datetime']).map(dateOrderIn).find(Boolean),
    decimalMark: given.decimalMark ?? (marks.size === 1 ? [...marks][0] : undefined),
    likelyMark: separator === ';' ? ('comma' as const) : ('point' as const),
  }
}
