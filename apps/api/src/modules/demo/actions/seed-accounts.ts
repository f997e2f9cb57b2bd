import { Injectable } from '@nestjs/common'
import { CreateUser, hashNewPassword, type NewUser } from '#modules/identity'
import { AddMember, CreateTenant } from '#modules/tenancy'
import { Config } from '#platform/config'
import { SystemDatabase } from '#platform/database'
import type { Tenant } from '#prisma'

const PASSWORD = 'tenon-demo-password'
const accounts = {
  admin: { name: 'Demo Admin', email: 'admin@example.test', isPlatformAdmin: true },
  owner: { name: 'Demo Owner', email: 'owner@example.test' },
  member: { name: 'Demo Member', email: 'member@example.test' },
}

@Injectable()
export class SeedAccounts {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
    private readonly createUser: CreateUser,
    private readonly createTenant: CreateTenant,
    private readonly addMember: AddMember,
  ) {}

  async exist(): Promise<boolean> {
    const emails = Object.values(accounts).map(({ email }) => email)
    return (await this.system.client.user.count({ where: { email: { in: emails } } })) > 0
  }

  findTenant(): Promise<Tenant | null> {
    const where = { owner: { email: accounts.owner.email }, deletedAt: null }
    return this.system.client.tenant.findFirst({ where, orderBy: { createdAt: 'asc' } })
  }

  /** Anyone may sign up with the address, so only a platform admin counts. */
  async haveAdmin(): Promise<boolean> {
    const where = { email: accounts.admin.email, isPlatformAdmin: true }
    return (await this.system.client.user.count({ where })) > 0
  }

  async run(): Promise<void> {
    const shared = {
      passwordHash: await hashNewPassword(PASSWORD),
      locale: this.config.env.APP_LOCALE,
      emailVerifiedAt: new Date(),
    }
    await this.system.transaction(async (tx) => {
      const create = (user: Pick<NewUser, 'name' | 'email'>) =>
        this.createUser.within(tx, { ...user, ...shared })
      await create(accounts.admin)
      const owner = await create(accounts.owner)
      const member = await create(accounts.member)
      const { id: tenantId } = await this.createTenant.within(tx, owner.id, 'Acme')
      const role = await tx.role.findFirstOrThrow({ where: { tenantId, builtIn: 'member' } })
      await this.addMember.within(tx, { tenantId, userId: member.id, roleId: role.id })
      await tx.tenant.update({
        where: { id: tenantId },
        data: { onboardingCompletedAt: new Date() },
      })
    })
  }
}
