import { Injectable } from '@nestjs/common'
import { Locales, Translator } from '#platform/i18n'
import { valuesIn, type StoredValues } from '../domain/wording.ts'

interface Worded {
  type: string
  values: unknown
  tenant: { name: string }
  person: { name: string } | null
}

@Injectable()
export class Titles {
  constructor(
    private readonly locales: Locales,
    private readonly translator: Translator,
  ) {}

  /** The title, and the values that went into it. */
  word({ type, values, tenant, person }: Worded, locale: string) {
    const all = {
      ...valuesIn(this.locales.chain(locale), values as StoredValues),
      tenant: tenant.name,
      person: person?.name ?? this.translator.translate(locale, 'notifications.someone'),
    }
    try {
      return { ...all, title: this.translator.translate(locale, `notifications.${type}`, all) }
    } catch {
      // The message has gained a value since this was stored.
      return { ...all, title: this.translator.translate(locale, 'notifications.something', all) }
    }
  }
}
