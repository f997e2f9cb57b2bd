import { snakeCase } from '@repo/contracts'

type Value = string | number | boolean | null | readonly string[]

export type Details = Record<string, Value | undefined>

/** The note that holds what an entry's target was called. */
export const TITLE = 'target_title'

/** The values of an update that differ from the row before it. */
export function changed<Update extends Details>(before: object, update: Update): Partial<Update> {
  const differs = ([name, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify((before as Details)[name])
  return Object.fromEntries(Object.entries(update).filter(differs)) as Partial<Update>
}

/** Under the names that the API uses, and without what is undefined. */
export function named(details: Details): [name: string, value: Value][] {
  return Object.entries(details).flatMap(([name, value]) =>
    value === undefined ? [] : [[snakeCase(name), value] as const],
  )
}
