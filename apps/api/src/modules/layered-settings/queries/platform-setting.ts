import type { SettingKey, SettingValue } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { resolveSetting } from '../domain/resolve.ts'

/** The platform's value or the default, in any transaction. */
export async function platformSetting<Key extends SettingKey>(tx: Transaction, key: Key) {
  const platform = await tx.platformSettingValue.findMany({ where: { key } })
  return resolveSetting(key, { platform }) as SettingValue<Key>
}
