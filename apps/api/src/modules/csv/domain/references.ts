import { CsvProblem } from './problem.ts'
import { targetOf, type Kind } from './sheet.ts'

export interface Referenced {
  id: string
  titles: string[]
}

/** The rows that a cell names, by the cell's `referenceKey`. */
export type Known = Map<string, Referenced[]>

export const NO_BREAK_SPACES = ['\u00A0', '\u2007', '\u202F']
const NO_BREAK_SPACE = new RegExp(NO_BREAK_SPACES.join('|'), 'g')

export const referenceKey = (text: string) =>
  text.replace(NO_BREAK_SPACE, ' ').trim().normalize().toLowerCase()

/** A cell for several rows lists them, unless it is the title of one. */
export const itemsOf = (cell: string) => cell.split(/[,;|\n]/).filter((item) => item.trim())

/** The id or ids that a reference's filled cells name. The cell of ids comes before that of titles. */
export function readReference(kind: Kind, cells: string[], known: Known) {
  const isMany = typeof kind === 'object' && 'refs' in kind
  const isKnown = (text: string) => known.has(referenceKey(text))
  const lists = cells.map((text) => (isMany && !isKnown(text) ? itemsOf(text) : [text]))
  // Ids from another tenant mean nothing here, and then the titles beside them do.
  const items = lists.find((list) => list.every(isKnown)) ?? lists.at(-1)
  const rows = items?.map((item) => rowNamed(item, kind, known))

  const titles = items === lists[0] ? cells[1] : undefined
  if (rows && titles && hasTitles(kind) && !areNamedBy(titles, rows))
    throw new CsvProblem('validation.csv.twoReferences', { item: excerpt(titles) })
  return isMany ? rows?.map(({ id }) => id) : rows?.[0]?.id
}

const hasTitles = (kind: Kind) => kind === 'member' || Boolean(targetOf(kind)?.title)
const excerpt = (text: string) => text.trim().slice(0, 60)

function rowNamed(text: string, kind: Kind, known: Known): Referenced {
  const [row, other] = known.get(referenceKey(text)) ?? []
  if (other) throw new CsvProblem('validation.csv.ambiguousReference')
  if (row) return row
  throw new CsvProblem(`validation.csv.${hasTitles(kind) ? 'unknownReference' : 'unknownId'}`, {
    item: excerpt(text),
  })
}

/** Compares piece by piece, since a title in a list may itself hold a separator. */
function areNamedBy(cell: string, rows: Referenced[]): boolean {
  const piecesOf = (text: string) => itemsOf(text).map(referenceKey)
  const written = piecesOf(cell)
  const matches = rows.map(({ id, titles }) =>
    [id, ...titles].map(piecesOf).filter((name) => name.every((piece) => written.includes(piece))),
  )
  const matched = matches.flat(2)
  return (
    matches.every((names) => names.length > 0) && written.every((piece) => matched.includes(piece))
  )
}
