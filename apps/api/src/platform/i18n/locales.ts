import { Injectable } from '@nestjs/common'
import { acceptedLanguages, languageOf, matchLocale } from '@repo/contracts'
import { Config } from '#platform/config'
import { InvalidInput } from '#platform/errors'
import { currentOrigin } from '#platform/origin'

export interface LocaleHints {
  query?: string
  header?: string
  acceptLanguage?: string
  saved?: string
  cookie?: string
}

@Injectable()
export class Locales {
  readonly supported: readonly string[]
  readonly fallback: string

  constructor(private readonly config: Config) {
    this.supported = config.env.APP_SUPPORTED_LOCALES
    this.fallback = config.env.APP_FALLBACK_LOCALE
  }

  choose({ query, header, acceptLanguage, saved, cookie }: LocaleHints): string {
    for (const tag of [query, header, ...acceptedLanguages(acceptLanguage), saved, cookie]) {
      const locale = tag && matchLocale(tag, this.supported)
      if (locale) return locale
    }
    return this.config.env.APP_LOCALE
  }

  /** The language of the request in hand. In a job, the default one. */
  get current(): string {
    return currentOrigin().locale ?? this.config.env.APP_LOCALE
  }

  /** For a language that a user asks to save. */
  require(tag: string): string {
    const locale = matchLocale(tag, this.supported)
    if (locale) return locale
    throw new InvalidInput('locale', 'validation.oneOf', { allowed: this.supported.join(', ') })
  }

  /** Where to look for a text, in order: `es-MX`, `es`, then the fallback. */
  chain(locale = this.current): string[] {
    return [...new Set([locale, languageOf(locale), this.fallback])]
  }
}
