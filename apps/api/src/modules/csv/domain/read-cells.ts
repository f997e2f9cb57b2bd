import type { CsvOptions } from '@repo/contracts'
import { readTime } from './dates.ts'
import { plainly } from './header.ts'
import { readInteger, readMoney, type NumberStyle } from './numbers.ts'
import { CsvProblem } from './problem.ts'
import type { Field } from './sheet.ts'

/** How this file writes things, and what stands in for what it leaves out. */
export interface Style extends NumberStyle {
  dateOrder?: CsvOptions['dateOrder']
  timeZone: string
  currency: string
}

/** The ids of the rows that a cell names, by the cell's `referenceKey`. */
export type Known = Map<string, string[]>

const YES = new Set('true yes y 1 x on oui vrai si verdadero vero ja wahr t'.split(' '))
const NO = new Set('false no n 0 off non faux falso nein falsch f'.split(' '))
const NOTHING = /^\s*(|[-–—]|#?n\/a|null|\\N)\s*$/i

export const referenceKey = (text: string) => text.trim().normalize().toLowerCase()

/** A cell for several rows lists them, unless it is the title of one. */
export const itemsOf = (cell: string) => cell.split(/[,;|\n]/).filter((item) => item.trim())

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
    const isMany = typeof kind === 'object' && 'refs' in kind
    const lists = cells
      .filter((text) => known.has(referenceKey(text)) || !NOTHING.test(text))
      .map((text) => (isMany && !known.has(referenceKey(text)) ? itemsOf(text) : [text]))
    // Ids from another tenant mean nothing here, and then the titles beside them do.
    const items =
      lists.find((list) => list.every((item) => known.has(referenceKey(item)))) ?? lists.at(-1)
    const ids = items?.map((item) => idOf(item, known))
    return isMany ? ids : ids?.[0]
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

function idOf(text: string, known: Known): string {
  const [id, other] = known.get(referenceKey(text)) ?? []
  if (other) throw new CsvProblem('validation.csv.ambiguousReference')
  if (!id)
    throw new CsvProblem('validation.csv.unknownReference', { item: text.trim().slice(0, 60) })
  return id
}
