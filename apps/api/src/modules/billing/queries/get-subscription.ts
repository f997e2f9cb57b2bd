import { Injectable } from '@nestjs/common'
import { subscriptionStatus, type Subscription } from '@repo/contracts'
import { asPlan, withPlanDetails } from '#modules/catalog'
import type { Member } from '#modules/tenancy'
import { Database, type Transaction } from '#platform/database'
import { Locales } from '#platform/i18n'
import type { Prisma } from '#prisma'

/** The one that is running, else the last to have ended. */
export const latestFirst: Prisma.SubscriptionOrderByWithRelationInput[] = [
  { endedAt: { sort: 'desc', nulls: 'first' } },
  { startedAt: 'desc' },
  { id: 'desc' },
]

@Injectable()
export class GetSubscription {
  constructor(
    private readonly db: Database,
    private readonly locales: Locales,
  ) {}

  run({ tenantId }: Pick<Member, 'tenantId'>, locale: string): Promise<Subscription | null> {
    return this.db.readTenant(tenantId, (tx) => this.within(tx, tenantId, locale))
  }

  async within(tx: Transaction, tenantId: string, locale: string): Promise<Subscription | null> {
    const row = await tx.subscription.findFirst({
      where: { tenantId },
      include: { plan: withPlanDetails },
      orderBy: latestFirst,
    })
    if (!row) return null
    return {
      ...row,
      status: subscriptionStatus.parse(row.status),
      plan: asPlan(row.plan, this.locales.chain(locale)),
      amountCents: row.unitAmountCents * row.quantity,
    }
  }
}
