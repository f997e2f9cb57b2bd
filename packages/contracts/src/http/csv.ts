import * as z from 'zod'

export const csvSeparator = z.enum(['comma', 'semicolon'])

/** What settles a file that could be read in two ways. */
export const csvOptions = z.object({
  /** The field of each of the file's columns, in order and parted by commas. A blank one is skipped. */
  columns: z.string().max(10_000).optional(),
  dateOrder: z.enum(['day_first', 'month_first']).optional(),
  decimalMark: z.enum(['point', 'comma']).optional(),
})
export type CsvOptions = z.output<typeof csvOptions>

export const csvPreview = z.object({
  /** What a column can be imported as. `part` is `id`, `currency` or a locale, where a field has several. */
  fields: z.array(z.object({ name: z.string(), field: z.string(), part: z.string().nullable() })),
  columns: z.array(
    z.object({ header: z.string(), name: z.string().nullable(), samples: z.array(z.string()) }),
  ),
  total: z.int(),
  /** What an import would be refused with. */
  problems: z.array(z.string()),
})
export type CsvPreview = z.output<typeof csvPreview>
