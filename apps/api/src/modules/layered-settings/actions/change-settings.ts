import { Injectable } from '@nestjs/common'
import type { SettingValues } from '@repo/contracts'
import { Database, lock, SystemDatabase } from '#platform/database'
import { emit } from '#platform/events'
import type { Prisma } from '#prisma'

@Injectable()
export class ChangeSettings {
  constructor(
    private readonly db: Database,
    private readonly system: SystemDatabase,
  ) {}

  ofUser(userId: string, changes: SettingValues): Promise<void> {
    const { keys, rows } = split(changes)
    return this.system.transaction(async (tx) => {
      await lock(tx, `settings:${userId}`)
      await tx.userSettingValue.deleteMany({ where: { userId, key: { in: keys } } })
      await tx.userSettingValue.createMany({ data: rows.map((row) => ({ ...row, userId })) })
      await emit(tx, 'setting.changed_by_user', { keys })
    })
  }

  ofTenant(tenantId: string, changes: SettingValues): Promise<void> {
    const { keys, rows } = split(changes)
    return this.db.forTenant(tenantId, async (tx) => {
      await lock(tx, `settings:${tenantId}`)
      await tx.tenantSettingValue.deleteMany({ where: { key: { in: keys } } })
      await tx.tenantSettingValue.createMany({ data: rows })
      if (keys.length > 0) await emit(tx, 'setting.changed_for_tenant', { keys })
    })
  }

  ofPlatform(changes: SettingValues): Promise<void> {
    const { keys, rows } = split(changes)
    return this.system.transaction(async (tx) => {
      await lock(tx, 'settings:platform')
      await tx.platformSettingValue.deleteMany({ where: { key: { in: keys } } })
      await tx.platformSettingValue.createMany({ data: rows })
      if (keys.length > 0) await emit(tx, 'setting.changed_for_platform', { keys })
    })
  }
}

function split(changes: SettingValues) {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined)
  return {
    keys: given.map(([key]) => key),
    rows: given.flatMap(([key, value]) =>
      value === null ? [] : { key, value: value as Prisma.InputJsonValue },
    ),
  }
}
