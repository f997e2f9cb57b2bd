import { countryOf } from '@repo/contracts'

const LETTERS = 'A B C D E F G H I J K L M N O P Q R S T U V W X Y Z'.split(' ')

/** Every country, named and sorted in a language. Intl has no list, so each code is tried. */
export function countriesIn(language: string): { value: string; label: string }[] {
  const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' })

  return LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
    .filter((code) => countryOf(code) === code)
    .flatMap((value) => {
      const label = names.of(value)
      return label ? { value, label } : []
    })
    .sort((one, other) => one.label.localeCompare(other.label, language))
}
