import { matchesGlob } from 'node:path'
import type { Catalog } from './catalogs.ts'
import type { Language } from './load.ts'
import type { Use } from './usage.ts'

/** The file for a translation: beside the one that has the key in another language. */
export function translationFile(catalog: Catalog, model: string, locale: string, key: string) {
  return matchesGlob(model, catalog.appFiles)
    ? catalog.fileFor(locale, key)
    : model.replace(/[^/]+$/, `${locale}.json`)
}

/**
 * The file for a key that no language has: the one with the rest of its group, or else in the
 * feature that uses it.
 */
export function newKeyFile(catalog: Catalog, use: Use, locale: string, language?: Language) {
  const group = use.key.replace(/[^.]+$/, '')
  // Every feature adds to a listed group such as `errors.`, so that one says nothing of the owner.
  const hasOneOwner = group !== '' && !(group in catalog.listed)
  const neighbour = hasOneOwner && [...(language ?? [])].find(([key]) => key.startsWith(group))
  const feature = featureOf(catalog, use.file)
  const own = feature && `${feature}/messages/${locale}.json`
  const hasMessages = [...(language?.values() ?? [])].some(({ file }) => file === own)

  if (own && (hasMessages || !neighbour)) return own
  return neighbour ? neighbour[1].file : catalog.fileFor(locale, use.key)
}

function featureOf({ features }: Catalog, file: string): string | undefined {
  const parts = file.split(/[\\/]/)
  return parts
    .map((_, depth) => parts.slice(0, depth).join('/'))
    .find((folder) => matchesGlob(folder, features.tenon) || matchesGlob(folder, features.product))
}
