import pluralize from 'pluralize'
import { Refusal } from '../refusal.ts'
import { capitalise, uncapitalise, wordsOf } from './words.ts'

// PostgreSQL allows a name 63 characters, and an index's adds 25 to its table's.
const MAX_LENGTH = 38

for (const word of ['data', 'metadata', 'feedback', 'content', 'off'])
  pluralize.addUncountableRule(word)

export type Names = ReturnType<typeof namesOf>

/** Every spelling of a feature's name, from any one of them. */
export function namesOf(typed: string) {
  const given = wordsOf(typed)
  const last = given?.pop()
  if (!given || !last) {
    throw new Refusal(
      `"${typed}" cannot name a feature. Start with a letter, and use a to z, digits and hyphens, as in support-tickets.`,
    )
  }
  const singular = [...given, pluralize.singular(last)]
  const plural = [...given, pluralize.plural(last)]
  const [One, Plural] = [singular.map(capitalise).join(''), plural.map(capitalise).join('')]
  const [file, slug] = [singular.join('-'), plural.join('-')]
  if (slug.length > MAX_LENGTH) {
    throw new Refusal(`"${slug}" is too long. Use ${MAX_LENGTH} characters at most.`)
  }

  return {
    One,
    one: uncapitalise(One),
    Plural,
    key: uncapitalise(Plural),
    file,
    slug,
    // A feature's events.ts has its domain events.
    routesFile: slug === 'events' ? 'routes' : slug,
    subject: singular.join('_'),
    table: plural.join('_'),
    // Where one and many must differ, as for equipment.
    Many: One === Plural ? `${One}List` : Plural,
    manyFile: One === Plural ? `${file}-list` : slug,
    word: singular.join(' '),
    Word: capitalise(singular.join(' ')),
    aWord: `${/^([aeio]|u(?![a-z][aeiou]))/.test(file) ? 'an' : 'a'} ${singular.join(' ')}`,
    words: plural.join(' '),
    Words: capitalise(plural.join(' ')),
  }
}
