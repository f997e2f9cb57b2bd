import { Injectable } from '@nestjs/common'
import { builtInRoles, permissionsOfBuiltInRole } from '@repo/contracts'
import type { AccountTenant, CreateTenantData } from '@repo/contracts'
import type { SignedInUser } from '#modules/identity'
import { Config } from '#platform/config'
import { SystemDatabase, type Transaction } from '#platform/database'
import { emit } from '#platform/events'
import type { Tenant } from '#prisma'
import { slugCandidates } from '../domain/slugs.ts'
import { AddMember } from './add-member.ts'

@Injectable()
export class CreateTenant {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
    private readonly addMember: AddMember,
  ) {}

  async run(actor: SignedInUser, { name }: CreateTenantData): Promise<Tenant & AccountTenant> {
    const tenant = await this.system.transaction((tx) => this.within(tx, actor.userId, name))
    return { ...tenant, role: 'owner', permissions: permissionsOfBuiltInRole('owner') }
  }

  /** Takes a system transaction: no tenant can be current before it exists. */
  async within(tx: Transaction, ownerId: string, name: string): Promise<Tenant> {
    const tenant = await this.insertWithFreeSlug(tx, ownerId, name)
    const tenantId = tenant.id
    await emit(tx, 'tenant.created', { name }, { tenantId })
    await tx.role.createMany({
      data: builtInRoles.map((builtIn) => ({ tenantId, builtIn, name: builtIn })),
    })
    const role = await tx.role.findFirstOrThrow({ where: { tenantId, builtIn: 'owner' } })
    await this.addMember.within(tx, { tenantId, userId: ownerId, roleId: role.id })
    return tenant
  }

  private async insertWithFreeSlug(tx: Transaction, ownerId: string, name: string) {
    const preferredCurrency = this.config.env.DEFAULT_CURRENCY
    const slugs = slugCandidates(name)
    for (;;) {
      // Skipping a taken slug, where failing on it would end the transaction.
      const [tenant] = await tx.tenant.createManyAndReturn({
        data: { name, ownerId, preferredCurrency, slug: slugs.next().value },
        skipDuplicates: true,
      })
      if (tenant) return tenant
    }
  }
}
