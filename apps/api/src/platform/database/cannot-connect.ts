import type { Config } from '#platform/config'
import { StartupError } from '#platform/errors'
import { databaseUrl, settingOf, type DatabaseRole } from './roles.ts'

export const USE_TLS = 'end the URL with ?sslmode=verify-full&sslrootcert=<the file of its CA>'

/** The first whose pattern matches the error's code and message applies. */
const REMEDIES: [RegExp, string][] = [
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID/,
    'its TLS certificate is for another name: use the host name that the certificate has',
  ],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID)/,
    'a TLS certificate is out of date: renew it or the file in sslrootcert, or set this machine’s clock',
  ],
  [/^\w*(CERT|SIGNATURE)/, `its TLS certificate is not trusted: ${USE_TLS}`],
  [
    /^(ENOENT|EACCES|EISDIR) .*, (open|read)/,
    'a TLS file that the URL names cannot be read: correct sslrootcert, sslcert or sslkey',
  ],
  [
    /does not support SSL/,
    'the server offers no TLS: turn it on there, or on a private network remove sslmode from the URL',
  ],
  [
    /no encryption|SSL off|SSL.* required|connection is insecure/i,
    `the server may accept only TLS: ${USE_TLS}`,
  ],
  [/pg_hba\.conf/, 'allow this IP address and role in the server’s access rules'],
]

export function cannotConnect(config: Config, role: DatabaseRole, error: unknown): StartupError {
  const { host, username } = new URL(databaseUrl(config, role))
  const { message, code = '' } = error as NodeJS.ErrnoException
  const remedy =
    REMEDIES.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1] ??
    (role !== 'owner' && code.startsWith('28')
      ? 'run the db:migrate command, which creates that role'
      : 'check the setting, and that the server is running')
  return new StartupError(
    `${settingOf(config, role)}: cannot connect to PostgreSQL at ${host} as ${username} (${message || code}); ${remedy}.`,
    { cause: error },
  )
}
