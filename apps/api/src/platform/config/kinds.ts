import { isIP } from 'node:net'
import * as z from 'zod'

// Each message finishes the sentence "<NAME> …", and says what a right value looks like.

export function wholeNumber(min: number, max: number) {
  const error = `must be a whole number from ${String(min)} to ${String(max)}`
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error })
}

const notAFraction = { error: 'must be a number from 0 to 1, such as 0.1' }
export const fraction = z.coerce.number(notAFraction).min(0, notAFraction).max(1, notAFraction)

export const flag = z.stringbool({ error: 'must be true or false' })

export function oneOf<const Value extends string>(...values: Value[]) {
  const error = `must be one of ${values.join(', ')}`
  return z.string().toLowerCase().pipe(z.enum(values, { error }))
}

export function url(protocol: RegExp, example: string) {
  return z.url({ protocol, hostname: /./, error: `must be a URL such as ${example}` })
}

/** A URL that may hold a password. */
export function serverUrl(protocol: RegExp, example: string) {
  const error =
    'must percent-encode the signs in its user and password, such as / as %2F, # as %23 and ? as %3F'
  return z
    .string({ error: `must be a URL such as ${example}` })
    .refine((value) => !hasCutPassword(value), { error })
    .pipe(url(protocol, example))
}

/** A bare / ? or # ends the host early. The URL may still parse, with the password's start as port. */
function hasCutPassword(value: string): boolean {
  const parsed = URL.parse(value)
  if (!parsed) return /:\/\/.*[/?#].*@/.test(value)
  const rest = [parsed.pathname, ...parsed.searchParams.keys(), parsed.hash].join('')
  return parsed.username ? /@.*[./:]/.test(rest) : rest.includes('@')
}

export function origin(example: string) {
  return url(/^https?$/, example).transform((value) => new URL(value).origin)
}

export function matching(pattern: RegExp, error: string) {
  return z.string({ error }).regex(pattern, { error })
}

export function listOf<Item>(item: z.ZodType<Item, string>) {
  return z
    .string()
    .transform((value) => [...new Set(value.split(/[\s,;]+/).filter(Boolean))])
    .pipe(z.array(item))
}

export const locale = z.string().transform((tag, context) => {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-')).toString()
  } catch {
    context.addIssue('must hold language codes such as en or pt-BR')
    return z.NEVER
  }
})

export const addressRange = z.string().refine((value) => {
  const [address = '', bits = '1'] = value.split('/')
  const family = isIP(address)
  return family > 0 && /^[1-9]\d*$/.test(bits) && Number(bits) <= (family === 4 ? 32 : 128)
}, 'must list addresses or ranges, such as 10.0.0.5,172.16.0.0/12')

const allowance = matching(
  /^[\w-]+(=\d{1,9})?$/,
  'must list features with their quotas, such as exports=10,api-calls=100, or be none',
).transform((entry) => {
  const [code = '', limit] = entry.split('=')
  return { code, limit: limit === undefined ? null : Number(limit) }
})

export const allowances = z
  .string()
  .transform((value) => (value === 'none' ? '' : value.replace(/\s*=\s*/g, '=')))
  .pipe(listOf(allowance))
