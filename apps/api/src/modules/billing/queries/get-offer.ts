import { Injectable } from '@nestjs/common'
import type { StartCheckoutData } from '@repo/contracts'
import { CheckPrice, onSale, withLinkDetails } from '#modules/catalog'
import type { Member } from '#modules/tenancy'
import { Database } from '#platform/database'
import { InvalidInput, Refusal } from '#platform/errors'
import { findOverrides } from './find-quota.ts'

export interface Offer {
  priceId: string
  isFree: boolean
  /** Null for a price per use. */
  quantity: number | null
  trialDays: number
  /** Whether the members and pending invitations have a seat each. */
  fitsTeam: boolean
}

/** What this tenant would buy, if Stripe would charge for it what the pricing page shows. */
@Injectable()
export class GetOffer {
  constructor(
    private readonly db: Database,
    private readonly checkPrice: CheckPrice,
  ) {}

  async run(actor: Member, { planId, currency }: StartCheckoutData): Promise<Offer> {
    const plan = await this.db.shared.plan.findFirst({
      where: { id: planId, ...onSale },
      include: {
        prices: { ...withLinkDetails, where: { currency, currencyRow: { isActive: true } } },
        entitlements: { where: { feature: { code: 'team-members' } } },
      },
    })
    if (!plan) throw new InvalidInput('planId', 'validation.unknownPlan')
    const [price] = plan.prices
    if (!price) throw new Refusal('PLAN_NOT_AVAILABLE_IN_CURRENCY')
    const { stripePriceId: priceId } = price
    if (!priceId || (await this.checkPrice.run(price)).status !== 'linked') {
      throw new Refusal('PRICE_NOT_LINKED')
    }

    return this.db.readTenant(actor.tenantId, async (tx) => {
      const members = await tx.membership.count()
      const invited = await tx.invitation.count({
        where: { state: 'pending', expiresAt: { gt: new Date() } },
      })
      const [override] = await findOverrides(tx, actor.tenantId, 'team-members')
      return {
        priceId,
        isFree: price.priceCents === 0,
        quantity: { flat: 1, seat: members, usage: null }[plan.pricingType],
        trialDays: plan.trialDays,
        fitsTeam: members + invited <= ((override ?? plan.entitlements[0])?.value ?? Infinity),
      }
    })
  }
}
