import { Injectable } from '@nestjs/common'
import type { AdminPrice } from '@repo/contracts'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'

@Injectable()
export class UnlinkStripePrice {
  constructor(private readonly catalog: CatalogEditor) {}

  run(planId: string, id: string): Promise<AdminPrice> {
    return this.catalog.edit(async (tx) => {
      const price = await tx.price.update({ where: { id, planId }, data: { stripePriceId: null } })
      await emit(tx, 'plan.price_unlinked', { id: planId, currency: price.currency })
      return price
    })
  }
}
