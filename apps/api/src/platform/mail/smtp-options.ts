import { isIPv4 } from 'node:net'
import { parseConnectionUrl } from 'nodemailer/lib/shared'
import type { SMTPConnectionOptions } from 'nodemailer/lib/smtp-connection'
import type { Config } from '#platform/config'
import { isLoopback } from '#platform/network'

export type SmtpOptions = SMTPConnectionOptions & { auth?: { user: string; pass: string } }

export const NO_TLS_REMEDY =
  'use the relay’s port for TLS or STARTTLS, or on a private network end SMTP_URL with ?requireTLS=false'

/** Nodemailer's options. Those in SMTP_URL's query win. */
export function smtpOptions({ env }: Config): SmtpOptions {
  const given = parseConnectionUrl(env.SMTP_URL) as SmtpOptions
  return {
    name: greetingName(new URL(env.APP_URL).hostname),
    requireTLS: Boolean(given.auth) && !given.ignoreTLS && !isLoopback(given.host ?? ''),
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 30_000,
    ...given,
  }
}

/** A container's own host name has no dot, and Google's relay refuses what stands in for that. */
function greetingName(host: string): string {
  return isIPv4(host) ? `[${host}]` : host.replace('[', '[IPv6:')
}
