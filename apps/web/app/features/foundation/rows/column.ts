import type { RouteDefinition } from '@repo/contracts'

/** How a field shows in a table, in its filters and on a row's page. The list's contract says what can be sorted. */
export interface RowColumn<Row> {
  field: keyof Row & string
  label: string
  type:
    | 'string'
    | 'text'
    | 'int'
    | 'date'
    | 'datetime'
    | 'boolean'
    | 'email'
    | 'url'
    | 'enum'
    | 'money'
    | 'ref'
    | 'parent'
    | 'member'
    | 'author'
    | 'files'
  /** It names the row, and links to its page. */
  isTitle?: boolean
  /** Of an `enum`. */
  options?: { value: string; label: string }[]
  /** Of a `ref` or a `parent`: the page of such rows, such as `/customers`. */
  page?: string
  /** Of a `ref` or a `member`: the list's filter, and where its picker searches. */
  filter?: { name: string; list: RouteDefinition; titleField: string }
}

export interface Linked {
  id: string
  title?: string
  name?: string
}

/** One row, several or none, as a list. */
export const linkedIn = (value: unknown) => [value ?? []].flat() as Linked[]

export const isEmpty = (value: unknown) => value === '' || linkedIn(value).length === 0
