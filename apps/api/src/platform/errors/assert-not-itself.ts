import { InvalidInput } from './refusal.ts'

/**
 * Refuses a change that would make a row's `field` refer to that same row.
 * @public
 */
export function assertNotItself<Data>(
  row: { id: string },
  data: Data,
  field: keyof Data & string,
): void {
  if (data[field] === row.id) throw new InvalidInput(field, 'validation.ownReference')
}
