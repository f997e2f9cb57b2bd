import { Injectable } from '@nestjs/common'
import type { SettingKey, SettingValue, SiteSettings } from '@repo/contracts'
import { Database } from '#platform/database'
import { Locales } from '#platform/i18n'
import { resolveSetting } from '../domain/resolve.ts'

@Injectable()
export class GetSiteSettings {
  constructor(
    private readonly db: Database,
    private readonly locales: Locales,
  ) {}

  async run(locale: string): Promise<SiteSettings> {
    const platform = await this.db.shared.platformSettingValue.findMany()
    const get = <Key extends SettingKey>(key: Key) =>
      resolveSetting(key, { platform }) as SettingValue<Key>
    const texts = get('announcement') ?? {}
    const candidates = [
      ...this.locales.chain(locale).map((code) => texts[code]),
      ...Object.values(texts),
    ]
    return {
      signupMode: get('signup.mode'),
      termsUrl: get('legal.terms_url'),
      privacyUrl: get('legal.privacy_url'),
      announcement: candidates.find(Boolean) ?? null,
    }
  }
}
