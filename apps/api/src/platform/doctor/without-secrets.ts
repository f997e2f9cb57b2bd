import { unescape } from 'node:querystring'
import type { Config } from '#platform/config'

// Anything shorter would blank parts of ordinary words, and so give itself away.
const MIN_LENGTH = 6

/** Blanks the secrets of our settings, which another server may quote in its response. */
export function withoutSecrets({ env }: Config, text: string): string {
  return Object.entries(env)
    .flatMap(([name, value]) => (typeof value === 'string' ? secretsIn(name, value) : []))
    .filter((secret) => secret.length >= MIN_LENGTH)
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, '…'), text)
}

function secretsIn(name: string, value: string): string[] {
  if (/(SECRET|KEY|PASSWORD|TOKEN)(_PREVIOUS)?$/.test(name)) return [value]
  const url = URL.parse(value)
  if (!url?.password) return []
  const password = unescape(url.password)
  // The last two are how SMTP's LOGIN and PLAIN send it.
  const sent = [password, `\0${unescape(url.username)}\0${password}`]
  return [url.password, password, ...sent.map((text) => Buffer.from(text).toString('base64'))]
}
