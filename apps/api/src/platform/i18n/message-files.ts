import { existsSync, globSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { IntlMessageFormat } from 'intl-messageformat'
import { StartupError } from '#platform/errors'

export type Messages = Map<string, IntlMessageFormat>

/**
 * Reads `<root>/<locale>/<domain>.json`, whose nested keys become `<domain>.<key>.<key>`, and each
 * feature's `messages/<locale>.json` under `code`, whose top-level keys are the domains. On a clash
 * `root` wins over Tenon's modules, and a product's features over both.
 */
export function readMessages(root: string, locale: string, code?: string): Messages {
  const folder = join(root, locale)
  if (!existsSync(folder)) {
    throw new StartupError(
      `APP_SUPPORTED_LOCALES lists ${locale}, but ${folder} does not exist: copy another language's folder there and translate it.`,
    )
  }
  const files = readdirSync(folder).filter((file) => file.endsWith('.json'))
  const ofFeatures = (layer: string) =>
    code === undefined
      ? []
      : globSync(`${layer}/*/messages/${locale}.json`, { cwd: code }).flatMap((file) =>
          readFile(join(code, file), locale),
        )
  return new Map([
    ...ofFeatures('modules'),
    ...files.flatMap((file) => readFile(join(folder, file), locale, basename(file, '.json'))),
    ...ofFeatures('product'),
  ])
}

function readFile(file: string, locale: string, domain = ''): [string, IntlMessageFormat][] {
  try {
    return flatten(domain, JSON.parse(decode(readFileSync(file)))).map(([key, text]) => [
      key,
      new IntlMessageFormat(text, locale, undefined, { ignoreTag: true }),
    ])
  } catch (error) {
    const reason = String(error).replace(/\s+/g, ' ')
    throw new StartupError(`${file} cannot be read (${reason}): save it as JSON, in UTF-8.`)
  }
}

/** Windows marks UTF-16 by its first bytes. An unmarked code page is refused, not guessed. */
function decode(bytes: Buffer): string {
  const marked: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' }
  return new TextDecoder(marked[bytes.toString('hex', 0, 2)], { fatal: true }).decode(bytes)
}

function flatten(key: string, value: unknown): [string, string][] {
  if (typeof value === 'string') return value.trim() ? [[key, value]] : []
  return Object.entries(value as object).flatMap(([name, inner]) =>
    flatten(key ? `${key}.${name}` : name, inner),
  )
}
