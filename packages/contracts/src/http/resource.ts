import * as z from 'zod'
import type { Permission } from '../access/permissions.ts'
import { csvOptions, csvPreview, csvSeparator } from './csv.ts'
import { created, file, noContent, one, paged } from './replies.ts'

type Path = `/tenant/:tenantId/${string}`

interface Description<List, One> {
  list: List
  one: One
  /** For the summaries, as in `['a ticket', 'tickets']`. */
  names: [one: string, many: string]
  permissions: [read: Permission, write: Permission]
}

/**
 * What the usual routes of a tenant's rows have in common. Give each to `defineRoute`, with its
 * `query` or `body` and whatever you want otherwise.
 * @public
 */
export function resourceRoutes<
  Row extends z.ZodType,
  const List extends Path,
  const One extends Path,
>(row: Row, { list, one: path, names: [name, names], permissions }: Description<List, One>) {
  const read = { method: 'GET', access: { permission: permissions[0] } } as const
  const write = { access: { permission: permissions[1] }, needs: 'nothing' } as const
  const upload = {
    ...write,
    method: 'POST',
    takes: 'file',
    query: csvOptions,
    errors: ['FILE_TOO_LARGE', 'VALIDATION_FAILED'],
    rateLimit: { perMinute: 60 },
  } as const

  return {
    list: { ...read, path: list, summary: `List ${names}`, response: paged(row) },
    get: { ...read, path, summary: `Read ${name}`, response: one(row) },
    create: {
      ...write,
      method: 'POST',
      path: list,
      summary: `Create ${name}`,
      response: created(row),
    },
    update: { ...write, method: 'PATCH', path, summary: `Change ${name}`, response: one(row) },
    delete: { ...write, method: 'DELETE', path, summary: `Delete ${name}`, response: noContent() },
    export: {
      ...read,
      path: `${list}/export`,
      summary: `Export ${names} as CSV`,
      response: file('text/csv; charset=utf-8'),
      rateLimit: { perMinute: 30 },
    },
    import: {
      ...upload,
      path: `${list}/import`,
      summary: `Create ${names} from a CSV file: all of them, or none`,
      idempotent: true,
      response: created(z.object({ created: z.int() })),
    },
    previewImport: {
      ...upload,
      path: `${list}/import/preview`,
      summary: `See how a CSV file of ${names} would be read`,
      response: one(csvPreview),
      noEvent: 'It changes nothing.',
    },
  } as const
}

/**
 * An export takes the filters of its list.
 * @public
 */
export function exportQuery<Filter extends z.ZodType>(list: { shape: { filter: Filter } }) {
  return z.object({ filter: list.shape.filter, separator: csvSeparator.optional() })
}

/**
 * A row that another refers to.
 * @public
 */
export const linkedRow = z.object({ id: z.uuid(), title: z.string() })

/**
 * A member or an author.
 * @public
 */
export const linkedPerson = z.object({ id: z.uuid(), name: z.string() })
