export type SettingScope = 'user' | 'tenant' | 'platform'

/** The kind gives a setting both its schema and its field in the forms. */
export type Setting = { scopes: readonly SettingScope[] } & (
  | { kind: 'boolean'; default: boolean }
  | { kind: 'choice'; options: readonly string[]; default: string }
  | { kind: 'integer'; min: number; max: number; default: number }
  | { kind: 'text'; maxLength: number; default: string | null }
  | { kind: 'url'; default: string | null }
  | { kind: 'translated'; maxLength: number; default: null }
)
