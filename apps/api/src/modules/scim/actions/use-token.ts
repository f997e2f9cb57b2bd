import { Injectable } from '@nestjs/common'
import { isWorthNoting, permissionsOf } from '#modules/identity'
import { sha256 } from '#platform/crypto'
import { SystemDatabase } from '#platform/database'
import { ScimError, type Provisioner } from '../domain/protocol.ts'

@Injectable()
export class UseToken {
  constructor(private readonly system: SystemDatabase) {}

  async run(secret: string): Promise<Provisioner> {
    const { scimToken } = this.system.client
    const token = await scimToken.findFirst({
      where: {
        tokenHash: sha256(secret),
        maker: { user: { disabledAt: null }, tenant: { deletedAt: null, suspendedAt: null } },
      },
      include: { maker: { include: { role: true } } },
    })
    const held = token ? permissionsOf(token.maker.role) : []
    if (!token || !held.includes('sso.manage'))
      throw new ScimError(401, 'This token is unknown, revoked or paused.')
    if (isWorthNoting(token.lastUsedAt))
      await scimToken.updateMany({ where: { id: token.id }, data: { lastUsedAt: new Date() } })
    return { tenantId: token.tenantId, held }
  }
}
