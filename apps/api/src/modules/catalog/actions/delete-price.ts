import { Injectable } from '@nestjs/common'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'

@Injectable()
export class DeletePrice {
  constructor(private readonly catalog: CatalogEditor) {}

  async run(planId: string, id: string): Promise<void> {
    await this.catalog.edit(async (tx) => {
      const { currency } = await tx.price.delete({ where: { id, planId } })
      await emit(tx, 'plan.price_deleted', { id: planId, currency })
    })
  }
}
