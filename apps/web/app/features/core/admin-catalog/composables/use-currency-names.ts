import type { Currency } from '@repo/contracts'
import { withoutAccents } from '../slug'

/** Currencies as the admin's language names them. */
export function useCurrencyNames() {
  const { locale } = useI18n()
  const names = computed(
    () => new Intl.DisplayNames(locale.value, { type: 'currency', fallback: 'none' }),
  )

  const nameOf = ({ code, name }: Currency) => names.value.of(code) ?? name

  function matches(currency: Currency, search: string): boolean {
    const text = withoutAccents(
      [currency.code, currency.name, currency.symbol, nameOf(currency)].join(' '),
    )
    return withoutAccents(search)
      .split(/\s+/)
      .every((word) => text.includes(word))
  }

  return {
    nameOf,
    matches,
    labelOf: (currency: Currency) => `${currency.code} · ${nameOf(currency)}`,
  }
}
