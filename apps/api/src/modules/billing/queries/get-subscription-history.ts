import { Injectable } from '@nestjs/common'
import { PaymentGateway, type RemoteSubscription } from '#modules/payments'
import { Database } from '#platform/database'
import { CheckCustomer } from './check-customer.ts'

/** Asked of Stripe, not of the mirror: a command must not act on what was true a moment ago. */
@Injectable()
export class GetSubscriptionHistory {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly checkCustomer: CheckCustomer,
  ) {}

  /** Newest first, without those that were never on a price of our catalog. */
  async run(tenantId: string): Promise<RemoteSubscription[]> {
    const account = await this.db.readTenant(tenantId, (tx) => tx.billingAccount.findFirst())
    if (!account) return []
    const all = await this.checkCustomer.unlessGone(account, () =>
      this.gateway.subscriptions.list(account.stripeCustomerId),
    )
    if (!all) return []
    return this.db.readTenant(tenantId, async (tx) => {
      const mirrored = (await tx.subscription.findMany()).map((row) => row.stripeSubscriptionId)
      const prices = await tx.stripePrice.findMany({
        where: { id: { in: all.map(({ priceId }) => priceId) } },
      })
      return all.filter(
        ({ id, priceId }) => mirrored.includes(id) || prices.some((price) => price.id === priceId),
      )
    })
  }
}
