import { plainly } from './header.ts'
import { CsvProblem } from './problem.ts'
import type { Field } from './sheet.ts'

/** Gives a function from a header to the name of the part that it stands for. */
export function namer(fields: Field[]): (header: string) => string | undefined {
  const parts = fields.flatMap((field) => field.parts)
  const names = new Map([
    ...parts.flatMap(({ name, aliases = [] }) =>
      aliases.map((alias) => [plainly(alias), name] as const),
    ),
    ...parts.map(({ name }) => [plainly(name), name] as const),
  ])
  // A unit or a hint in brackets, as in `Price (EUR)`, could change the meaning, so it is no match.
  return (header) => names.get(plainly(header))
}

/** The part that each column is read as: what the caller has `chosen`, or what its header names. */
export function mapColumns(headers: string[], fields: Field[], chosen: string | undefined) {
  const nameOf = namer(fields)
  const given = chosen?.split(',')
  const unknown = given?.find((name) => name.trim() && !nameOf(name))
  if (unknown) {
    const allowed = fields.flatMap(({ parts }) => parts.map(({ name }) => name)).join(', ')
    throw new CsvProblem('validation.oneOf', { allowed })
  }
  return headers.map((header, index) => nameOf(given ? (given[index] ?? '') : header) ?? null)
}

export function mappingProblems(
  names: (string | null)[],
  fields: Field[],
  isRequired: (field: Field) => boolean,
): CsvProblem[] {
  const twice = new Set(names.filter((name, index) => name && names.indexOf(name) < index))
  const missing = fields.filter(
    (field) => isRequired(field) && !field.parts.some(({ name }) => names.includes(name)),
  )
  if (missing.length === 0 && names.every((name) => !name))
    return [new CsvProblem('validation.csv.noColumns')]
  return [
    ...[...twice].map((name) => new CsvProblem('validation.csv.twice', { column: String(name) })),
    ...missing.map(({ parts }) => {
      const column = String((parts.find(({ part }) => !part) ?? parts[0])?.name)
      return new CsvProblem('validation.csv.missingColumn', { column })
    }),
  ]
}
