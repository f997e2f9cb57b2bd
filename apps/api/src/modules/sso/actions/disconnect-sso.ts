import { Injectable } from '@nestjs/common'
import { lockTeam, type Member } from '#modules/tenancy'
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'

@Injectable()
export class DisconnectSso {
  constructor(private readonly system: SystemDatabase) {}

  run({ tenantId }: Member): Promise<void> {
    return this.system.transaction(async (tx) => {
      await lockTeam(tx, tenantId)
      const { count } = await tx.ssoConnection.deleteMany({ where: { tenantId } })
      if (count === 0) throw new Refusal('SSO_NOT_SET_UP')
      await tx.tenant.update({ where: { id: tenantId }, data: { requiresSso: false } })
      await tx.session.deleteMany({ where: { ssoTenantId: tenantId } })
      await emit(tx, 'sso.disconnected', {}, { tenantId })
    })
  }
}
