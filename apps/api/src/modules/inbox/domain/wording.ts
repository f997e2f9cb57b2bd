/** A map holds a text in several languages. */
export type StoredValues = Record<string, string | number | Record<string, string>>

/** For a reader of these languages, the best first. */
export function valuesIn(
  languages: string[],
  values: StoredValues,
): Record<string, string | number> {
  const pick = (texts: Record<string, string>) =>
    languages.map((code) => texts[code]).find(Boolean) ?? Object.values(texts)[0] ?? ''
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      typeof value === 'object' ? pick(value) : value,
    ]),
  )
}
