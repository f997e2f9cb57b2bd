import type { CsvOptions } from '@repo/contracts'
import { readTime } from './dates.ts'
import { plainly } from './header.ts'
import { readInteger, readMoney, type NumberStyle } from './numbers.ts'
import { CsvProblem } from './problem.ts'
import { readReference, referenceKey, type Known } from './references.ts'
import type { Field } from './sheet.ts'

/** How this file writes things, and what stands in for what it leaves out. */
export interface Style extends NumberStyle {
  dateOrder?: CsvOptions['dateOrder']
  timeZone: string
  currency: string
}

const YES = new Set('true yes y 1 x on oui vrai si verdadero vero ja wahr t'.split(' '))
const NO = new Set('false no n 0 off non faux falso nein falsch f'.split(' '))
const NOTHING = /^\s*(|[-–—]|#?n\/a|null|\\N)\s*$/i

/** A field's value as a request would send it, from the cell of each of its parts. Undefined if they are empty. */
export function readCells(
  { kind, parts }: Field,
  cells: string[],
  style: Style,
  known: Known,
): unknown {
  const [cell = '', second = ''] = cells
  if (kind === 'text') return cell || undefined
  if (kind === 'string') return cell.trim() ? cell.replace(/^="(.*)"$/, '$1') : undefined
  if (kind === 'translated') {
    const texts = parts.flatMap(({ part }, index) =>
      cells[index]?.trim() ? [[part, cells[index]]] : [],
    )
    if (texts.length > 0 && !cell.trim()) throw new CsvProblem('validation.required')
    return texts.length > 0 ? Object.fromEntries(texts) : undefined
  }
  if (kind === 'member' || typeof kind === 'object') {
    const filled = cells.filter((text) => known.has(referenceKey(text)) || !NOTHING.test(text))
    return readReference(kind, filled, known)
  }
  if (NOTHING.test(cell)) return undefined

  switch (kind) {
    case 'int':
      return readInteger(cell, style)
    case 'money':
      return readMoney(cell, { inColumn: second.trim(), usual: style.currency }, style)
    case 'date':
    case 'datetime':
      return readTime(cell, style.dateOrder, kind === 'date' ? 'UTC' : style.timeZone)
    case 'boolean':
      if (YES.has(plainly(cell)) || NO.has(plainly(cell))) return YES.has(plainly(cell))
      throw new CsvProblem('validation.oneOf', { allowed: 'true, false' })
    default:
      return cell
        .trim()
        .toLowerCase()
        .replace(/[\s-]+/g, '_')
  }
}
