import { Injectable } from '@nestjs/common'
import type { Account, AccountTenant, Tenant } from '@repo/contracts'
import { Config } from '#platform/config'
import { SystemDatabase } from '#platform/database'
import { platformRoleOf } from '../domain/platform-role.ts'
import { permissionsOf } from '../domain/role-permissions.ts'
import type { SignedInUser } from '../domain/signed-in-user.ts'
import { AccountParts } from '../infrastructure/account-parts.ts'

type Viewer = Pick<SignedInUser, 'userId' | 'hasSecondFactor' | 'impersonation' | 'ssoTenantId'>

@Injectable()
export class GetAccount {
  constructor(
    private readonly system: SystemDatabase,
    private readonly config: Config,
    private readonly parts: AccountParts,
  ) {}

  async run({
    userId,
    hasSecondFactor,
    impersonation,
    ssoTenantId = null,
  }: Viewer): Promise<Omit<Account, 'tenants'> & { tenants: (Tenant & AccountTenant)[] }> {
    const { memberships, password, ...user } = await this.system.client.user.findUniqueOrThrow({
      where: { id: userId },
      include: {
        password: { select: { userId: true } },
        memberships: {
          where: {
            tenantId: impersonation?.tenantId ?? ssoTenantId ?? undefined,
            tenant: { deletedAt: null },
          },
          include: { tenant: true, role: true },
          orderBy: [{ joinedAt: 'asc' }, { tenantId: 'asc' }],
        },
      },
    })
    const tenants = memberships.map(({ tenant, role }) => ({
      ...tenant,
      requiresSso: this.parts.offersSso && tenant.requiresSso && tenant.ownerId !== userId,
      role: role.name,
      permissions: permissionsOf(role),
    }))
    const platformRole = ssoTenantId ? null : platformRoleOf(user)
    return {
      user: {
        ...user,
        platformRole,
        isPlatformAdmin: user.isPlatformAdmin && !ssoTenantId,
        hasPassword: Boolean(password),
      },
      tenants,
      hasSecondFactor,
      backOfficeRequiresSecondFactor: platformRole !== null && this.config.env.ADMIN_REQUIRE_MFA,
      impersonation,
      ssoTenantId,
    }
  }
}
