import { Injectable } from '@nestjs/common'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'

@Injectable()
export class DeleteProduct {
  constructor(private readonly catalog: CatalogEditor) {}

  run(id: string): Promise<void> {
    return this.catalog.edit(async (tx) => {
      if (await tx.plan.count({ where: { productId: id } })) throw new Refusal('IN_USE')
      const { slug } = await tx.product.delete({ where: { id } })
      await emit(tx, 'product.deleted', { id, slug })
    })
  }
}
