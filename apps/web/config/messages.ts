import { findInFeatures, isObject, readJson, WEB } from './features'

type Messages = Record<string, unknown>

/** Every message of a language, from i18n/locales and from each feature's messages folder. */
export function readMessages(locale: string, root = WEB): Messages {
  return findInFeatures(`messages/${locale}.json`, `i18n/locales/${locale}.json`, root)
    .map(readJson)
    .reduce(merge, {})
}

function merge(earlier: Messages, later: Messages): Messages {
  const merged = { ...earlier }
  for (const [key, value] of Object.entries(later)) {
    const known = merged[key]
    merged[key] = isObject(known) && isObject(value) ? merge(known, value) : value
  }
  return merged
}
