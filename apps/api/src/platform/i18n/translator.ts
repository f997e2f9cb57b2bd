import { Injectable } from '@nestjs/common'
import { appPath, codePath } from '#platform/config'
import { Locales } from './locales.ts'
import { readMessages, type Messages } from './message-files.ts'

export type MessageValues = Record<string, string | number>

@Injectable()
export class Translator {
  private readonly messages: Map<string, Messages>

  constructor(private readonly locales: Locales) {
    this.messages = new Map(
      locales.supported.map((locale) => [locale, readMessages(appPath('i18n'), locale, codePath)]),
    )
  }

  translate(locale: string, key: string, values: MessageValues = {}): string {
    for (const candidate of this.locales.chain(locale)) {
      const message = this.messages.get(candidate)?.get(key)
      if (message) return String(message.format(values))
    }
    return key
  }
}
