import type { Field } from './fields.ts'
import type { Names } from './names.ts'

/** All that one field means, as pieces of code. */
export interface Pieces {
  /** Its lines in the Prisma model. */
  columns: string[]
  /** The schema of what is sent, under the field's `idName`. */
  input?: string
  /** Its entries in the response's schema. */
  outputs: string[]
  /** Its value in the response, from Prisma's `row`, unless that has it as it is. */
  read?: string
  /** In the form: the control, and its value from the saved `row`. */
  control?: string
  initial?: string
  /** What follows its name and label in its `RowColumn`. */
  shown: string
  /** Its kind in a CSV sheet. */
  sheet: string
  /** For tests: two good values in rising order, and a wrong one. */
  samples?: string
  /** Its value in demo row number `n`. */
  demo?: string
}

/** The feature that a field belongs to. */
export interface Owner extends Names {
  noun: string
  /** The field that names a row. */
  heading?: Field
}

export const nullable = (schema: string, isOptional: boolean) =>
  isOptional ? `${schema}.nullable()` : schema

export function column(name: string, wireName: string, type: string, isOptional: boolean) {
  const [scalar, ...attributes] = type.split(' ')
  const mapping = name === wireName ? [] : [`@map("${wireName}")`]
  return [name, `${String(scalar)}${isOptional ? '?' : ''}`, ...mapping, ...attributes].join(' ')
}

export const control = (tag: string, { idName }: Field, props = 'size="lg"') =>
  `<${tag} v-model="form.values.${idName}" ${props} />`
