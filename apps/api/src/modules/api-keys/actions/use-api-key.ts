import { Injectable } from '@nestjs/common'
import { isWorthNoting, permissionsOf, type KeyHolder } from '#modules/identity'
import { sha256 } from '#platform/crypto'
import { SystemDatabase } from '#platform/database'

/** Runs on every request with a key, which never holds more than its maker does at that moment. */
@Injectable()
export class UseApiKey {
  constructor(private readonly system: SystemDatabase) {}

  async run(token: string): Promise<KeyHolder | null> {
    const { apiKey } = this.system.client
    const key = await apiKey.findFirst({
      where: { secret: { tokenHash: sha256(token) } },
      include: { maker: { include: { user: true, role: true, tenant: true } } },
    })
    if (!key || (key.expiresAt && key.expiresAt <= new Date())) return null
    const { user, role, tenant } = key.maker
    if (user.disabledAt || tenant.deletedAt) return null

    if (isWorthNoting(key.lastUsedAt)) {
      await apiKey.updateMany({ where: { id: key.id }, data: { lastUsedAt: new Date() } })
    }
    return {
      apiKeyId: key.id,
      userId: user.id,
      locale: user.locale,
      makerPermissions: permissionsOf(role),
      membership: {
        tenantId: tenant.id,
        permissions: permissionsOf(role).filter((held) => key.permissions.includes(held)),
        requiresSecondFactor: tenant.requiresSecondFactor,
        isSuspended: tenant.suspendedAt !== null,
      },
    }
  }
}
