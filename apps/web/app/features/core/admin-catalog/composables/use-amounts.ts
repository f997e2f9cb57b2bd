import { MAX_PRICE_CENTS, parseAmount, printAmount, type Unit } from '@repo/contracts'

/** The unit of a quota. */
export const COUNT: Unit = { minorUnits: 0 }
const MAX_QUOTA = 2_000_000_000

/** Amounts as the admin's language writes them. */
export function useAmounts() {
  const { t, locale, localeProperties } = useI18n()
  const language = () => localeProperties.value.language ?? locale.value

  const print = (value: number, unit: Unit) => printAmount(value, unit, language())

  function read(typed: string, unit: Unit): { value?: number; error?: string } {
    const max = unit.code ? MAX_PRICE_CENTS : MAX_QUOTA
    const parsed = parseAmount(typed, unit, language(), max)
    switch (parsed.problem) {
      case undefined:
        return parsed
      case 'blank':
        return { error: t('validation.required') }
      case 'unreadable':
        return { error: t('admin.amount.unreadable', { example: print(129_900, unit) }) }
      case 'tooPrecise':
        return {
          error: unit.minorUnits
            ? t('admin.amount.tooPrecise', { max: unit.minorUnits })
            : t('validation.wholeNumber'),
        }
      case 'tooBig':
        return { error: t('validation.tooBig', { max: print(max, unit) }) }
      case 'ambiguous':
        return { error: t('admin.amount.ambiguous', { large: parsed.large, small: parsed.small }) }
    }
  }

  return { print, read }
}
