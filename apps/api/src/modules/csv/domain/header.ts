/** `Due At`, `due_at` and `dueAt` are one name, and so are `Émis` and `emis`. */
export function plainly(text: string): string {
  return text
    .slice(0, 300)
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()
}

export const isBlank = (cells: string[]) => cells.every((cell) => !cell.trim())

/** The start of a file, as it reads with one separator. */
export interface Attempt {
  separator: string
  records: string[][]
}

/**
 * Finds the header below any title: the row that names the most fields. If none names any, it is
 * the first of the fullest rows.
 */
export function findHeader(attempts: Attempt[], isField: (header: string) => boolean) {
  const candidates = attempts.flatMap(({ separator, records }) =>
    records.map((cells, index) => ({
      separator,
      index,
      known: new Set(cells.filter(isField)).size,
      filled: cells.filter((cell) => cell.trim()).length,
      alike: records.filter(({ length }) => length > 1 && length === cells.length).length,
    })),
  )
  const [best] = candidates
    .filter(({ filled }) => filled > 0)
    .sort((a, b) => b.known - a.known || (a.known ? 0 : b.alike - a.alike || b.filled - a.filled))
  return best
}
