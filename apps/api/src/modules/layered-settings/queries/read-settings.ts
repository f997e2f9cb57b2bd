import { Injectable } from '@nestjs/common'
import {
  settingsIn,
  type SettingKey,
  type SettingScope,
  type SettingValue,
  type SettingValues,
} from '@repo/contracts'
import { SystemDatabase } from '#platform/database'
import { resolveSetting, type Layers } from '../domain/resolve.ts'

/** A `Member` is one. A layer whose id is left out is skipped. */
export interface Whose {
  userId?: string
  tenantId?: string
}

@Injectable()
export class ReadSettings {
  constructor(private readonly system: SystemDatabase) {}

  /** The user's value, else the tenant's, else the platform's, else the default. */
  async get<Key extends SettingKey>(whose: Whose, key: Key): Promise<SettingValue<Key>> {
    return resolveSetting(key, await this.layers(whose, key)) as SettingValue<Key>
  }

  /** All that a scope may set. */
  async run(scope: SettingScope, whose: Whose): Promise<SettingValues> {
    const layers = await this.layers(whose)
    return Object.fromEntries(settingsIn(scope).map(([key]) => [key, resolveSetting(key, layers)]))
  }

  private async layers({ userId, tenantId }: Whose, key?: string): Promise<Layers> {
    const db = this.system.client
    return {
      user: userId ? await db.userSettingValue.findMany({ where: { userId, key } }) : [],
      tenant: tenantId ? await db.tenantSettingValue.findMany({ where: { tenantId, key } }) : [],
      platform: await db.platformSettingValue.findMany({ where: { key } }),
    }
  }
}
