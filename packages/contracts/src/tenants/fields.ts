import * as z from 'zod'
import { line } from '../validation/fields.ts'
import { problem } from '../validation/problems.ts'

export const tenantSlug = line(60)
  .toLowerCase()
  .refine((slug) => /^[a-z0-9]+(-[a-z0-9]+)*$/.test(slug), problem('slug'))

/** ISO 3166-1, two letters. A code that was replaced, such as `UK`, comes out as the present one. */
export const countryCode = line(60)
  .toUpperCase()
  .overwrite((code) => countryOf(code) ?? code)
  .refine((code) => countryOf(code) !== undefined, problem('country'))

/** Without the spaces and dots that people write in it. Its format is the tax provider's to judge. */
export const vatNumber = z
  .string()
  .overwrite((value) => value.replace(/[\s.]/g, '').toUpperCase())
  .max(40)
  .regex(/^[\p{L}\p{N}&*+/-]+$/u)

/** Intl names these too: unions, test codes, and places that ISO 3166 counts under a country. */
const NOT_COUNTRIES = /AC|CP|CQ|DG|EA|EU|EZ|IC|QO|TA|UN|XA|XB|ZZ/

/** The present code of the country that two capitals stand for, if any. */
export function countryOf(code: string): string | undefined {
  const region = /^[A-Z]{2}$/.test(code) ? new Intl.Locale(`und-${code}`).region : undefined
  if (!region || NOT_COUNTRIES.test(region)) return undefined
  return new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(region) && region
}
