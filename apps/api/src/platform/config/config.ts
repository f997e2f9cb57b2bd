import type * as z from 'zod'
import { StartupError } from '#platform/errors'
import { checkProduction } from './production.ts'
import { settings, type Settings } from './settings.ts'

type Given = Record<string, string | undefined>

export class Config {
  readonly #given: Given

  constructor(
    readonly env: Settings,
    given: Given = {},
  ) {
    this.#given = given
  }

  /** A feature's own settings. Call it in a constructor, so that a wrong one stops the start. */
  read<Schema extends z.ZodObject>(schema: Schema): z.output<Schema> {
    return parse(schema, this.#given)
  }

  get isLocal(): boolean {
    return this.env.APP_ENV === 'local'
  }
}

/** Reads the settings, or stops on the first that is wrong. A blank value counts as not set. */
export function loadConfig(source: Given = process.env): Config {
  const given = Object.fromEntries(
    Object.entries(source).map(([name, value = '']) => [name, value.trim() || undefined]),
  )
  const languages = settings.shape.APP_SUPPORTED_LOCALES.safeParse(given.APP_SUPPORTED_LOCALES)
  given.APP_LOCALE ??= languages.data?.[0] ?? 'en'
  given.APP_FALLBACK_LOCALE ??= languages.data?.[0] ?? 'en'
  const data = parse(settings, given)
  checkLocales(data)
  checkGroups(data)
  checkProduction(data, given)
  return new Config(data, given)
}

function parse<Schema extends z.ZodObject>(schema: Schema, given: Given): z.output<Schema> {
  const { data, error } = schema.safeParse(given)
  if (!error) return data
  const name = String(error.issues[0]?.path[0])
  const state = given[name] ? 'is wrong' : 'is not set'
  throw new StartupError(`${name} ${state}: it ${String(error.issues[0]?.message)}.`)
}

const SET_TOGETHER = [
  ['GOOGLE_CLIENT_ID', 'GOOGLE_CLIENT_SECRET'],
  ['GITHUB_CLIENT_ID', 'GITHUB_CLIENT_SECRET'],
  ['OIDC_ISSUER', 'OIDC_CLIENT_ID', 'OIDC_CLIENT_SECRET'],
] as const

function checkGroups(env: Settings): void {
  for (const group of SET_TOGETHER) {
    const given = group.find((name) => env[name])
    const missing = group.find((name) => !env[name])
    if (given && missing) {
      throw new StartupError(`${missing} is not set, and ${given} needs it: set both, or neither.`)
    }
  }
}

function checkLocales(env: Settings): void {
  for (const name of ['APP_LOCALE', 'APP_FALLBACK_LOCALE'] as const) {
    if (env.APP_SUPPORTED_LOCALES.includes(env[name])) continue
    throw new StartupError(
      `${name} is ${env[name]}, which APP_SUPPORTED_LOCALES does not list: add it there, or set ${name} to a listed language.`,
    )
  }
}
