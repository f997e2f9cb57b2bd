const graphemesOf = (text: string) => new Intl.Segmenter().segment(text)

/** As many whole characters as fit in `length` code units. `slice` would cut an emoji or an accent in two. */
export function truncate(text: string, length: number): string {
  const cut = graphemesOf(text).containing(length)
  return cut ? text.slice(0, cut.index) : text
}

/** The first character of each of the first two words. */
export function initialsOf(name: string): string {
  const words = name.trim().split(/\s+/, 2)
  return words.map((word) => graphemesOf(word).containing(0)?.segment ?? '').join('')
}

/**
 * For a link to a row that has no line of text to name it.
 * @public
 */
export const asTitle = (value: string | number | null) => truncate(String(value ?? ''), 100)
