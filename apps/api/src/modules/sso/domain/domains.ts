import { mailboxOf, type EmailDomain } from '@repo/contracts'
import { InvalidInput } from '#platform/errors'

export abstract class DnsRecords {
  /** None if the name has none, or cannot be looked up. */
  abstract txt(name: string): Promise<string[]>
}

export const domainOf = (email: string) => mailboxOf(email).replace(/^.*@/, '')

/** Also takes a domain pasted as `@example.com`, an email address or a URL. */
export function readDomain(typed: string): string {
  const host =
    URL.parse(`http://${typed.replace(/^\w+:\/\/|^.*@/, '')}`)?.hostname.replace(/\.$/, '') ?? ''
  if (host.length > 220 || !/^([a-z\d-]{1,63}\.)+[a-z][a-z\d-]{1,62}$/.test(host))
    throw new InvalidInput('domain', 'validation.sso.domain')
  return host
}

export function asDomain(row: Omit<EmailDomain, 'record'> & { token: string }): EmailDomain {
  const record = {
    type: 'TXT',
    name: `_sso-verification.${row.domain}`,
    value: `sso-verification=${row.token}`,
  } as const
  return { ...row, record }
}
