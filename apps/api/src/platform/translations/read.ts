/** A row of a model's translation table. */
export type Translation<Field extends string> = { locale: string } & Record<Field, string | null>

/**
 * A field in the first locale of the chain that has it, with that locale. Blank counts as missing.
 * For no fallback, give a chain of one.
 */
export function findTranslated<Field extends string>(
  translations: readonly Translation<NoInfer<Field>>[],
  field: Field,
  chain: readonly string[],
): { text: string; locale: string } | null {
  for (const locale of chain) {
    const text = translations.find((row) => row.locale === locale)?.[field]
    if (text?.trim()) return { text, locale }
  }
  return null
}

export function readTranslated<Field extends string>(
  translations: readonly Translation<NoInfer<Field>>[],
  field: Field,
  chain: readonly string[],
): string | null {
  return findTranslated(translations, field, chain)?.text ?? null
}

export function byLocale<Row extends { locale: string }>(rows: Row[]): Record<string, Row> {
  return Object.fromEntries(rows.map((row) => [row.locale, row]))
}

/** For Prisma's `include`: loads only the locales that a reader with this chain can be shown. @public */
export function inLocales(chain: string[]) {
  return { where: { locale: { in: chain } } }
}
