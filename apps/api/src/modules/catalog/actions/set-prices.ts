import { Injectable } from '@nestjs/common'
import type { SetPricesData } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { InvalidInput } from '#platform/errors'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { saveLink } from '../infrastructure/stripe-links.ts'

/**
 * A price whose currency stays keeps its id and its link. Stripe is not asked here: a link that
 * no longer agrees shows as a mismatch, and Checkout refuses it.
 */
@Injectable()
export class SetPrices {
  constructor(private readonly catalog: CatalogEditor) {}

  run(planId: string, data: SetPricesData): Promise<void> {
    return this.catalog.edit(async (tx) => {
      await tx.plan.update({ where: { id: planId }, data: { updatedAt: new Date() } })
      await this.within(tx, planId, data)
    })
  }

  async within(tx: Transaction, planId: string, { prices }: SetPricesData): Promise<void> {
    const known = (await tx.currency.findMany()).map(({ code }) => code)
    const wanted = prices.map(({ currency }) => currency)
    const unknown = wanted.findIndex((code) => !known.includes(code))
    if (unknown >= 0) {
      throw new InvalidInput(`prices.${String(unknown)}.currency`, 'validation.unknownCurrency')
    }

    await tx.price.deleteMany({ where: { planId, currency: { notIn: wanted } } })
    // Named links are dropped first, so that two prices can swap theirs.
    const relinked = prices.flatMap((price) =>
      price.stripePriceId === undefined ? [] : price.currency,
    )
    await tx.price.updateMany({
      where: { planId, currency: { in: relinked } },
      data: { stripePriceId: null },
    })
    for (const [index, { currency, priceCents, stripePriceId }] of prices.entries()) {
      const price = await tx.price.upsert({
        where: { planId_currency: { planId, currency } },
        create: { planId, currency, priceCents },
        update: { priceCents },
      })
      if (stripePriceId)
        await saveLink(tx, price, stripePriceId, `prices.${String(index)}.stripePriceId`)
    }
    const priceCents = prices.map((price) => `${price.currency} ${String(price.priceCents)}`)
    await emit(tx, 'plan.prices_set', { id: planId, priceCents })
  }
}
