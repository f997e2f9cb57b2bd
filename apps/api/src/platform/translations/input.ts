import type { PerLocale } from '@repo/contracts'
import { InvalidInput } from '#platform/errors'
import type { Locales } from '#platform/i18n'

/** By field, then by locale. Null removes a locale's text, or a whole field's. */
export type Texts<Field extends string> = Partial<Record<Field, PerLocale | null>>

interface Rules<Field> {
  locales: Pick<Locales, 'supported' | 'fallback'>
  /** The fields that must always exist in the fallback locale. */
  required: Field | Field[]
  isNew: boolean
}

/** Refuses an unsupported locale, and a text that other languages could not fall back to. */
export function checkTexts<Field extends string>(
  texts: Texts<Field>,
  { locales, required, isNew }: Rules<NoInfer<Field>>,
): Texts<Field> {
  const checked: Texts<Field> = {}
  const requiredFields = Array.isArray(required) ? required : [required]
  for (const [field, given] of Object.entries(texts) as [Field, PerLocale | null | undefined][]) {
    if (given === undefined) continue
    const text = given && withSupportedLocales(field, given, locales.supported)
    const inFallback = text && text[locales.fallback]
    const isNeeded =
      requiredFields.includes(field) || (isNew && Object.values(text ?? {}).some(Boolean))
    if (isNeeded && (isNew ? !inFallback : inFallback === null)) {
      throw new InvalidInput(`${field}.${locales.fallback}`, 'validation.required')
    }
    checked[field] = text
  }
  return checked
}

function withSupportedLocales(field: string, given: PerLocale, supported: readonly string[]) {
  const entries = Object.entries(given).flatMap(([tag, text]) => {
    const spelled = tag.trim().replaceAll('_', '-').toLowerCase()
    const locale = supported.find((candidate) => candidate.toLowerCase() === spelled)
    if (locale) return [[locale, text] as const]
    // A language that is no longer listed can still be removed.
    if (text === null) return /^[\w-]+$/.test(tag) ? [[tag, null] as const] : []
    throw new InvalidInput(`${field}.${tag}`, 'validation.oneOf', { allowed: supported.join(', ') })
  })
  return Object.fromEntries(entries)
}
