import { Injectable } from '@nestjs/common'
import { CreateUser } from '#modules/identity'
import { AddMember, CreateTenant, SetSuspension, UpdateTenant } from '#modules/tenancy'
import { Config } from '#platform/config'
import { SystemDatabase, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { Log } from '#platform/logging'
import { withOrigin } from '#platform/origin'
import type { Tenant } from '#prisma'
import { daysAgo, peopleOf, type DemoCustomer } from '../domain/demo-customers.ts'
import { ownerOf } from '../infrastructure/demo-owner.ts'
import { SeedBilling } from './seed-billing.ts'

/** Each step looks at what is there first, so it can be cut short anywhere and run again. */
@Injectable()
export class SeedCustomer {
  constructor(
    private readonly config: Config,
    private readonly log: Log,
    private readonly system: SystemDatabase,
    private readonly createUser: CreateUser,
    private readonly createTenant: CreateTenant,
    private readonly addMember: AddMember,
    private readonly billing: SeedBilling,
    private readonly suspension: SetSuspension,
    private readonly updateTenant: UpdateTenant,
  ) {}

  async run(customer: DemoCustomer): Promise<void> {
    const { email } = peopleOf(customer).owner
    const tenant =
      (await this.system.client.tenant.findFirst({
        where: { owner: { email }, onboardingCompletedAt: null, deletedAt: null },
      })) ?? (await this.system.transaction((tx) => this.signUp(tx, customer)))
    const owner = ownerOf(tenant, this.config.env.APP_LOCALE)

    if (customer.isSuspended) await this.suspension.suspend(tenant.id, { reason: 'Demo' })
    await withOrigin({ actorId: owner.userId }, async () => {
      await this.billing.run(owner, customer).catch((err: unknown) => {
        // An admin has changed the demo catalog, so trying again would not help.
        if (!(err instanceof Refusal) || err.code === 'SERVICE_UNAVAILABLE') throw err
        this.log.warn({ err }, `The demo customer ${customer.name} could not use its plan`)
      })
      await this.updateTenant.run(owner, { onboardingCompleted: true })
    })
  }

  private async signUp(tx: Transaction, customer: DemoCustomer): Promise<Tenant> {
    const { owner, colleagues } = peopleOf(customer)
    const createdAt = daysAgo(customer.daysAgo)
    const shared = { locale: this.config.env.APP_LOCALE, emailVerifiedAt: createdAt }
    const { id: ownerId } = await this.createUser.within(tx, { ...owner, ...shared })
    const { id: tenantId } = await withOrigin({ actorId: ownerId }, () =>
      this.createTenant.within(tx, ownerId, customer.name),
    )
    const role = await tx.role.findFirstOrThrow({ where: { tenantId, builtIn: 'member' } })
    for (const colleague of colleagues) {
      const { id: userId } = await this.createUser.within(tx, { ...colleague, ...shared })
      await withOrigin({ actorId: userId }, () =>
        this.addMember.within(tx, { tenantId, userId, roleId: role.id }),
      )
    }

    // No action can date a sign-up in the past.
    await tx.user.updateMany({
      where: { memberships: { some: { tenantId } } },
      data: { createdAt },
    })
    await tx.membership.updateMany({ where: { tenantId }, data: { joinedAt: createdAt } })
    return tx.tenant.update({ where: { id: tenantId }, data: { createdAt } })
  }
}
