import * as z from 'zod'
import { declared } from '../feature/declared.ts'
import type { NotificationChannel } from '../feature/notification-type.ts'
import type { Setting, SettingScope } from '../feature/setting.ts'
import type { declarations } from '../generated/declarations.ts'
import { clearable, line } from '../validation/fields.ts'
import { perLocale, type PerLocale } from '../validation/per-locale.ts'
import { problem } from '../validation/problems.ts'

type EntriesOf<Feature> = Feature extends { settings: infer All }
  ? { [Key in keyof All]: [Key, All[Key]] }[keyof All]
  : never
type Entry = EntriesOf<(typeof declarations)[number]>
type ValueOf<One> = One extends { options: readonly (infer Option)[] }
  ? Option
  : One extends Pick<Setting, 'kind'>
    ? {
        boolean: boolean
        integer: number
        choice: string
        text: string | null
        url: string | null
        translated: PerLocale | null
      }[One['kind']]
    : never

export type SettingKey = Entry[0]
export type SettingValue<Key extends SettingKey> = ValueOf<Extract<Entry, [Key, unknown]>[1]>

export const channelKey = (type: string, channel: NotificationChannel) =>
  `notifications.${type}.${channel}`

/** Every setting: those that features declare, and a choice for each optional channel of a notification. */
export const declaredSettings: Record<string, Setting> = { ...declared.settings }
for (const [type, { channels, requiredMail }] of Object.entries(declared.notifications)) {
  for (const channel of requiredMail ? (['in_app'] as const) : (['in_app', 'mail'] as const)) {
    declaredSettings[channelKey(type, channel)] = {
      kind: 'boolean',
      default: channels.includes(channel),
      scopes: ['user', 'tenant'],
    }
  }
}

export function settingsIn(scope: SettingScope): [key: string, setting: Setting][] {
  return Object.entries(declaredSettings).filter(([, { scopes }]) => scopes.includes(scope))
}

/** Null, or an empty text, removes a value. */
export function schemaOfSetting(setting: Setting): z.ZodType {
  switch (setting.kind) {
    case 'boolean':
      return z.boolean().nullable()
    case 'choice':
      return z.enum(setting.options).nullable()
    case 'integer':
      return z.int().min(setting.min).max(setting.max).nullable()
    case 'text':
      return clearable(line(setting.maxLength))
    case 'url':
      return clearable(line(2000).check(z.url({ protocol: /^https?$/ })))
    case 'translated':
      return perLocale(line(setting.maxLength))
        .refine(
          (texts) => Object.keys(texts).every((code) => /^[a-z][\w-]*$/i.test(code)),
          problem('invalid'),
        )
        .nullable()
  }
}
