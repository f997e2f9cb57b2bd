import * as z from 'zod'
import { problem } from './problems.ts'
import { tidy } from './tidy.ts'

export { emailAddress } from './email.ts'

// PostgreSQL can store neither a NUL nor half of a surrogate pair.
export const isStorable = (value: string) => !value.includes('\0') && !/\p{Surrogate}/u.test(value)
const hasNoControls = (value: string) => isStorable(value) && !/\p{Cc}/u.test(value)

/** One line of text in any script, which may be empty. */
export function optionalLine(max: number) {
  return z.string().overwrite(tidy).max(max).refine(hasNoControls, problem('controlCharacters'))
}

/** One line of text in any script, such as a name or a title. */
export function line(max: number) {
  return optionalLine(max).min(1)
}

/** Any number of lines, kept exactly as written. */
export function text(max: number) {
  return z.string().max(max).refine(isStorable, problem('controlCharacters'))
}

/**
 * The same, but not blank.
 * @public
 */
export function requiredText(max: number) {
  return text(max)
    .min(1)
    .refine((value) => !value || tidy(value) !== '', problem('required'))
}

/** A field that null, or a blank text, empties. */
export function clearable<Field extends z.ZodType<string, string>>(field: Field) {
  return z
    .string()
    .max(1_000_000)
    .nullable()
    .transform((value) => (value && tidy(value) ? value : null))
    .pipe(field.nullable())
}

/** From a mailed link or a sign-in. A wrong one is refused by whoever looks it up. */
export const secretToken = line(255)

export const searchTerm = optionalLine(255)

export const id = z.string().trim().toLowerCase().check(z.uuid())

export const currencyCode = z
  .string()
  .trim()
  .toUpperCase()
  .max(3)
  .refine((code) => /^[A-Z]{3}$/.test(code), problem('currency'))

/** A language tag. The API checks it against the languages that it supports. */
export const localeCode = line(35)

/** What an `integer` column holds. */
export const integer = z.int32()

const isoDayOrTime = z.union([z.iso.date(), z.iso.datetime({ offset: true })])

/** A day, which stands for its midnight in UTC, or a time. Either comes out as ISO 8601 in UTC. */
export const dayOrTime = z
  .string()
  .trim()
  .min(1)
  .max(40)
  .overwrite((value) =>
    isoDayOrTime.safeParse(value).success ? new Date(value).toISOString() : value,
  )
  .refine((value) => /^[1-9]/.test(value) && isoDayOrTime.safeParse(value).success, problem('date'))
  .meta({ examples: ['2030-01-31', '2030-01-31T09:00:00Z'] })

// An offset can carry a time into a year that the database driver cannot read back.
const storableDate = z
  .date()
  .refine((date) => date.getUTCFullYear() >= 1000 && date.getUTCFullYear() <= 9999, problem('date'))

/** A `Date` in TypeScript, ISO 8601 in UTC in JSON. */
export const timestamp = z.codec(z.iso.datetime({ offset: true }), storableDate, {
  decode: (iso) => new Date(iso),
  encode: (date) => date.toISOString(),
})

/**
 * An `http` or `https` URL. One typed with no scheme, such as `example.com`, gets `https`.
 * @public
 */
export const webUrl = line(2000)
  .overwrite((value) =>
    /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?([/?#]|$)/u.test(value) ? `https://${value}` : value,
  )
  .check(z.url({ protocol: /^https?$/ }))

/**
 * The id of a row in another list of the tenant, such as `customers` or `team/members`.
 * @public
 */
export const idFrom = (list: string) => id.meta({ 'x-list': list })

/**
 * Up to 100 of them, in order and without repeats.
 * @public
 */
export const idsFrom = (list: string) =>
  z
    .array(idFrom(list))
    .max(100)
    .overwrite((ids) => [...new Set(ids)])
