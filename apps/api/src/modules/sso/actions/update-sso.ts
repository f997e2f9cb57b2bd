import { Injectable } from '@nestjs/common'
import type { SsoSetup, UpdateSsoData } from '@repo/contracts'
import { findGrantableRole, TeamLock, type Member } from '#modules/tenancy'
import { GetGrants } from '#modules/usage'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { GetSetup } from '../queries/get-setup.ts'
import { forgetPeople } from './save-connection.ts'

@Injectable()
export class UpdateSso {
  constructor(
    private readonly team: TeamLock,
    private readonly grants: GetGrants,
    private readonly setup: GetSetup,
  ) {}

  run(caller: Member, { isRequired, ...data }: UpdateSsoData): Promise<SsoSetup> {
    const { tenantId } = caller
    return this.team.hold(caller, 'sso.manage', async (tx, actor) => {
      const { connection: before } = await this.setup.within(tx, tenantId)
      if (!before) throw new Refusal('SSO_NOT_SET_UP')
      const differs = (field: keyof typeof data) =>
        data[field] !== undefined && data[field] !== before[field]
      if (differs('defaultRoleId')) await findGrantableRole(tx, actor, String(data.defaultRoleId))
      if (differs('idAttribute')) await forgetPeople(tx)

      const hasPassedTest =
        before.hasPassedTest && !differs('idAttribute') && !differs('emailAttribute')
      if (isRequired && !before.isRequired) {
        await this.grants.require(tx, tenantId, 'sso')
        const domains = await tx.emailDomain.count({
          where: { usesSso: true, verifiedAt: { not: null } },
        })
        if (!hasPassedTest || domains === 0) throw new Refusal('SSO_NOT_TESTED')
      }

      const { allowsJoining } = await tx.ssoConnection.update({
        where: { tenantId },
        data: { ...data, hasPassedTest },
      })
      const { requiresSso } = await tx.tenant.update({
        where: { id: tenantId },
        data: { requiresSso: isRequired },
      })
      await emit(tx, 'sso.updated', { ssoRequired: requiresSso, allowsJoining })
      return this.setup.within(tx, tenantId)
    })
  }
}
