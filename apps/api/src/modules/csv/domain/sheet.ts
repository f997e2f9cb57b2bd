import { snakeCase } from '@repo/contracts'
import type * as z from 'zod'

type Plain = 'string' | 'text' | 'int' | 'boolean' | 'date' | 'datetime' | 'enum'

/** A reference to the rows of a Prisma model. With `title`, a cell may hold that instead of an id. */
export interface Target {
  model: string
  title?: string
  /** The title is in the model's `translations`, and a cell may hold it in any language. */
  isTranslated?: boolean
}

export type Kind =
  | Plain
  | 'money'
  | 'translated'
  | 'member'
  /** In an export, and skipped by an import. */
  | 'readOnly'
  | { ref: Target }
  /** `as` is the body's name for the ids. */
  | { refs: Target; as: string }

export interface Sheet<Body extends z.ZodObject = z.ZodObject> {
  /** The start of an export's file name. */
  name: string
  /** Each row of an import is held to it. */
  body: Body
  /** By the response's name for each field. */
  columns: Record<string, Kind>
}

export function defineSheet<Body extends z.ZodObject>(sheet: Sheet<Body>): Sheet<Body> {
  return sheet
}

/** One of the file's columns for a field. */
export interface Part {
  name: string
  part: string | null
  /** Other headers that stand for it. */
  aliases?: string[]
}

export interface Field {
  field: string
  kind: Kind
  /** Its name in the body. */
  key: string
  parts: Part[]
}

/** `locales` begins with the fallback. */
export function fieldsOf({ columns }: Sheet, locales: readonly string[]): Field[] {
  return Object.entries(columns).map(([field, kind]) => ({
    field,
    kind,
    key: keyOf(field, kind),
    parts: partsOf(field, kind, locales),
  }))
}

export const isReference = (kind: Kind) => kind === 'member' || typeof kind === 'object'

/** Nothing for a member, who is found by name and by email address. */
export function targetOf(kind: Kind): Target | undefined {
  if (typeof kind === 'object') return 'ref' in kind ? kind.ref : kind.refs
}

function keyOf(field: string, kind: Kind): string {
  if (typeof kind === 'object' && 'as' in kind) return kind.as
  return isReference(kind) ? `${field}Id` : field
}

function partsOf(field: string, kind: Kind, locales: readonly string[]): Part[] {
  const name = snakeCase(field)
  if (isReference(kind)) {
    return [
      { name: snakeCase(keyOf(field, kind)), part: 'id' },
      { name, part: null, aliases: [`${name}_name`] },
    ]
  }
  if (kind === 'money') {
    return [
      { name, part: null },
      { name: `${name}_currency`, part: 'currency', aliases: ['currency'] },
    ]
  }
  if (kind !== 'translated') return [{ name, part: null }]
  return locales.map((locale, index) => ({
    name: `${name}_${locale}`,
    part: locale,
    aliases: index === 0 ? [name] : [],
  }))
}
