import { Refusal } from '../refusal.ts'
import type { FieldType } from './field-types.ts'
import { capitalise, wordsOf } from './words.ts'

/** Reads the `open,pending,solved` of `status:enum=open,pending,solved`. */
export function optionsOf(field: string, typed: string) {
  const options = typed
    .split(',')
    .filter(Boolean)
    .map((one) => wordsOf(one) ?? [])
  const values = options.map((words) => words.join('_'))
  if (values.includes('') || new Set(values).size < Math.max(2, values.length)) {
    throw new Refusal(
      `${field} needs two or more different values that start with a letter, as in ${field}:enum=open,solved.`,
    )
  }
  return options.map((words) => ({ value: words.join('_'), label: capitalise(words.join(' ')) }))
}

/** Its schema, model type and labels are named after the feature, so the templates write those. */
export function choiceOf([first, second]: ReturnType<typeof optionsOf>): FieldType {
  const quoted = (text?: string) => `'${String(text)}'`
  return {
    column: ['', `@default(${String(first?.value)})`],
    input: '',
    output: '',
    imports: [],
    control: 'FormSelect',
    initial: ` ?? ${quoted(first?.value)}`,
    samples: {
      first: quoted(first?.value),
      second: quoted(second?.value),
      wrong: "'?'",
      shown: quoted(first?.value),
    },
    browser: {
      first: `selectOption(${quoted(first?.value)})`,
      firstShown: quoted(first?.label),
      second: `selectOption(${quoted(second?.value)})`,
      secondShown: quoted(second?.label),
    },
  }
}
