import { declaredSettings, schemaOfSetting, type SettingScope } from '@repo/contracts'

export type Layers = Partial<Record<SettingScope, { key: string; value: unknown }[]>>

const STRONGEST_FIRST = ['user', 'tenant', 'platform'] as const

/** A stored value that its declaration no longer allows is passed over, and kept. */
export function resolveSetting(key: string, layers: Layers): unknown {
  const setting = declaredSettings[key]
  if (!setting) return undefined
  for (const scope of STRONGEST_FIRST) {
    const stored = setting.scopes.includes(scope) && layers[scope]?.find((row) => row.key === key)
    if (stored && schemaOfSetting(setting).safeParse(stored.value).success) return stored.value
  }
  return setting.default
}
