import { Injectable } from '@nestjs/common'
import type { CreateProductData } from '@repo/contracts'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { asJson, productTexts, refuseTaken } from '../infrastructure/tables.ts'

@Injectable()
export class CreateProduct {
  constructor(private readonly catalog: CatalogEditor) {}

  run({ name, description, metadata, ...columns }: CreateProductData): Promise<string> {
    return this.catalog.edit(async (tx) => {
      const data = { ...columns, metadata: asJson(metadata) }
      const { id } = await tx.product.create({ data }).catch(refuseTaken('slug'))
      await this.catalog.describe(tx, productTexts, { id, isNew: true }, { name, description })
      await emit(tx, 'product.created', { id, ...columns })
      return id
    })
  }
}
