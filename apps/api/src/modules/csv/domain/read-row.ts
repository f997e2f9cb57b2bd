import { truncate, validate } from '@repo/contracts'
import type * as z from 'zod'
import { CsvProblem } from './problem.ts'
import { readCells, type Style } from './read-cells.ts'
import type { Known } from './references.ts'
import type { Field } from './sheet.ts'

/** A field, with the file's column for each of its parts, or -1. */
export interface MappedField extends Field {
  indexes: number[]
  known: Known
}

export interface Reading<Body extends z.ZodObject> {
  body: Body
  headers: string[]
  fields: MappedField[]
  style: Style
  word: (key: string, values?: Record<string, string | number>) => string
}

/** A row as the body of a request, or what is wrong with it. */
export function readRow<Body extends z.ZodObject>(
  { line, cells }: { line: number; cells: string[] },
  { body, headers, fields, style, word }: Reading<Body>,
): { data?: z.output<Body>; problems: string[] } {
  if (cells.slice(headers.length).some((cell) => cell.trim()))
    return { problems: [word('validation.csv.extraCells', { line })] }

  const cellsOf = ({ indexes }: MappedField) => indexes.map((index) => cells[index] ?? '')
  const input: Record<string, unknown> = {}
  const wrong = new Map<string, string>()
  for (const field of fields) {
    try {
      input[field.key] = readCells(field, cellsOf(field), style, field.known)
    } catch (error) {
      if (!(error instanceof CsvProblem)) throw error
      wrong.set(field.key, word(error.key, error.values))
    }
  }

  const { data, errors = {} } = validate(body, input, ({ key, values }) =>
    word(`validation.${key}`, values),
  )
  for (const [path, [message = '']] of Object.entries(errors)) {
    const key = path.replace(/\..*/, '')
    if (!wrong.has(key)) wrong.set(key, message)
  }

  const problems = [...wrong].map(([key, problem]) => {
    const indexes =
      fields.find((field) => field.key === key)?.indexes.filter((index) => index >= 0) ?? []
    const index = indexes.find((one) => cells[one]?.trim()) ?? indexes[0] ?? -1
    const values = {
      line,
      problem,
      column: headers[index]?.trim() || key,
      value: truncate(cells[index]?.trim() ?? '', 40),
    }
    return word(values.value ? 'validation.csv.cell' : 'validation.csv.emptyCell', values)
  })
  return { data, problems }
}
