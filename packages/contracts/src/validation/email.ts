import * as z from 'zod'
import { tidy } from './tidy.ts'

const EMAIL =
  /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+(\.[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+)*@([\p{L}\p{M}\p{N}-]+\.)+[\p{L}\p{M}\p{N}-]{2,}$/u
const INTERNATIONAL_DOMAIN = /(?<=@)[^@]*(xn--|\P{ASCII})[^@]*$/u

/**
 * For finding an account, as when signing in. It keeps the domain's spelling, because the first
 * release let each spelling have an account.
 */
export const typedEmailAddress = z
  .string()
  .overwrite((value) => tidy(value).toLowerCase())
  .max(254, { abort: true })
  .check(z.email({ pattern: EMAIL }))

/** For storing. An international domain comes out in Unicode, also if it was sent as punycode. */
export const emailAddress = typedEmailAddress.overwrite(inUnicode)

/** The same for every spelling of an email address: its domain is in ASCII. */
export function mailboxOf(email: string): string {
  return email.replace(
    INTERNATIONAL_DOMAIN,
    (domain) => URL.parse(`http://${domain}`)?.hostname ?? domain,
  )
}

/** The ways in which an email address may have been stored, the given one first. */
export function spellingsOf(email: string): string[] {
  return [...new Set([email, inUnicode(email), mailboxOf(email)])]
}

interface Runtime {
  process?: { getBuiltinModule?(name: 'node:url'): { domainToUnicode(domain: string): string } }
}

/** A browser cannot decode punycode, so there it stays for the API to decode. */
function inUnicode(email: string): string {
  if (email.length > 254) return email
  const url = (globalThis as Runtime).process?.getBuiltinModule?.('node:url')
  const decoded = email.replace(
    INTERNATIONAL_DOMAIN,
    (domain) => url?.domainToUnicode(domain) ?? domain,
  )
  return EMAIL.test(decoded) && mailboxOf(decoded) === mailboxOf(email) ? decoded : email
}
