import { Injectable } from '@nestjs/common'
import type { UpdateProductData } from '@repo/contracts'
import { changed } from '#modules/audit'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { asJson, productTexts, refuseTaken } from '../infrastructure/tables.ts'

@Injectable()
export class UpdateProduct {
  constructor(private readonly catalog: CatalogEditor) {}

  run(id: string, { name, description, metadata, ...columns }: UpdateProductData): Promise<void> {
    return this.catalog.edit(async (tx) => {
      const before = await tx.product.findUniqueOrThrow({ where: { id } })
      const data = { ...columns, metadata: asJson(metadata), updatedAt: new Date() }
      await tx.product.update({ where: { id }, data }).catch(refuseTaken('slug'))
      await this.catalog.describe(tx, productTexts, { id, isNew: false }, { name, description })
      await emit(tx, 'product.updated', { id, ...changed(before, columns) })
    })
  }
}
