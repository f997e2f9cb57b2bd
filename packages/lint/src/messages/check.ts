import { type Catalog, catalogs } from './catalogs.ts'
import { type Language, loadLanguages } from './load.ts'
import type { Locales } from './locales.ts'
import { newKeyFile, translationFile } from './place.ts'
import type { Shape } from './syntax.ts'
import { findUses, matches, type Use } from './usage.ts'

const CONTRACTS = 'packages/contracts'

/** One line for each problem, starting with the file to change. */
export function checkMessages(root: string, locales: Locales): string[] {
  return catalogs.flatMap((catalog) => checkCatalog(root, catalog, locales))
}

function checkCatalog(root: string, catalog: Catalog, { supported, fallback }: Locales): string[] {
  const { languages, unreadable, problems } = loadLanguages(root, catalog)
  // Every key of an unreadable file would look missing, and bury the cause.
  if (unreadable.length > 0) return unreadable

  for (const locale of new Set([...supported, fallback])) {
    if (languages.has(locale)) continue
    problems.push(
      `${catalog.fileFor(locale, '*')}: is missing. Translate another language's, or take ${locale} out of APP_SUPPORTED_LOCALES and APP_FALLBACK_LOCALE.`,
    )
  }

  const defined = new Set([...languages.values()].flatMap((language) => [...language.keys()]))
  const uses = [...listedUses(catalog), ...linkedUses(languages)]
  // `errors.${code}` would keep every old code alive; the list in the contracts is exact.
  const listedPatterns = Object.keys(catalog.listed).map((prefix) => `${prefix}*`)
  uses.push(...findUses(root, catalog, defined).filter(({ key }) => !listedPatterns.includes(key)))

  for (const use of uses) {
    if ([...defined].some((key) => matches(use, key))) continue
    const file = newKeyFile(catalog, use, fallback, languages.get(fallback))
    const where = use.file === CONTRACTS ? ', in the messages of the feature that declares it' : ''
    problems.push(
      `${file}: ${use.key} is missing, and ${use.file} needs it. Add it in every language${where}.`,
    )
  }

  for (const key of defined) {
    const isUsed = uses.some((use) => matches(use, key))
    const model = languages.get(fallback)?.get(key)
    const known = model ?? [...languages.values()].find((language) => language.has(key))?.get(key)
    for (const [locale, language] of languages) {
      const message = language.get(key)
      if (message) {
        const problem = isUsed
          ? compare(message.shape, model?.shape, fallback)
          : 'is unused. Remove it.'
        if (problem) problems.push(`${message.file}: ${key} ${problem}`)
      } else if (isUsed && known) {
        const file = translationFile(catalog, known.file, locale, key)
        problems.push(`${file}: ${key} is missing. Translate it.`)
      }
    }
  }
  return [...new Set(problems)]
}

function listedUses({ listed }: Catalog): Use[] {
  return Object.entries(listed).flatMap(([prefix, names]) =>
    names.map((name) => ({ key: prefix + name, file: CONTRACTS })),
  )
}

function linkedUses(languages: Map<string, Language>): Use[] {
  return [...languages.values()]
    .flatMap((language) => [...language.values()])
    .flatMap(({ file, shape }) => shape?.links.map((key) => ({ key, file })) ?? [])
}

function compare(
  shape: Shape | undefined,
  model: Shape | undefined,
  fallback: string,
): string | undefined {
  if (!shape || !model) return
  if (shape.piped && !model.piped)
    return `is malformed: | makes a plural, and ${fallback} has none. Write it as {'|'}.`
  const [found, expected] = [placeholdersOf(shape), placeholdersOf(model)]
  if (found !== expected)
    return `has ${found}, but ${fallback} has ${expected}. Use the same placeholders.`
}

function placeholdersOf({ placeholders }: Shape): string {
  return (
    [...new Set(placeholders)]
      .sort()
      .map((name) => `{${name}}`)
      .join(' ') || 'no placeholder'
  )
}
