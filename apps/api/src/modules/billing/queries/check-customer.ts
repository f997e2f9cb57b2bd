import { Injectable } from '@nestjs/common'
import { PaymentGateway, UnknownCustomer } from '#modules/payments'
import { Database } from '#platform/database'
import { Refusal } from '#platform/errors'
import type { BillingAccount } from '#prisma'

const PRICES_TO_TRY = 5

export const WRONG_KEY =
  'STRIPE_SECRET_KEY is for another account or mode than the stored customers, so no subscription has been ended: put the right key back or, if you are moving to this account, link the prices again in the back office.'

/** Tells a customer who is gone from a key that was swapped by mistake, which must end nothing. */
@Injectable()
export class CheckCustomer {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
  ) {}

  async run({
    stripeCustomerId,
    isLive,
  }: BillingAccount): Promise<'present' | 'gone' | 'wrongKey'> {
    const presence = await this.gateway.customers.presenceOf(stripeCustomerId)
    if (presence === 'present') return 'present'
    if (presence === 'deleted') return 'gone'
    if (presence === 'liveOnly' || (isLive && !this.gateway.isLive)) return 'wrongKey'
    return (await this.keyKnowsCatalog()) ? 'gone' : 'wrongKey'
  }

  /** Refuses while the key is wrong. */
  async isGone(account: BillingAccount): Promise<boolean> {
    const state = await this.run(account)
    if (state === 'wrongKey')
      throw new Refusal('SERVICE_UNAVAILABLE', { cause: new Error(WRONG_KEY) })
    return state === 'gone'
  }

  /** Gives null in place of the result of calls about a customer who is gone. */
  async unlessGone<Result>(
    account: BillingAccount,
    calls: () => Promise<Result>,
  ): Promise<Result | null> {
    try {
      return await calls()
    } catch (error) {
      if (error instanceof UnknownCustomer && (await this.isGone(account))) return null
      throw error
    }
  }

  /** Whoever moves to another account on purpose links the prices there. A mistake does not. */
  private async keyKnowsCatalog(): Promise<boolean> {
    const prices = await this.db.shared.price.findMany({
      where: { stripePriceId: { not: null } },
      orderBy: { id: 'desc' },
      take: PRICES_TO_TRY,
    })
    for (const { stripePriceId: id } of prices)
      if (id && (await this.gateway.prices.find(id))) return true
    return false
  }
}
