import { Injectable } from '@nestjs/common'
import type { CreateFeatureData } from '@repo/contracts'
import { emit } from '#platform/events'
import { meterColumns } from '../domain/meters.ts'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { asJson, featureTexts, refuseTaken } from '../infrastructure/tables.ts'

@Injectable()
export class CreateFeature {
  constructor(private readonly catalog: CatalogEditor) {}

  run({ name, description, metadata, meter, ...columns }: CreateFeatureData): Promise<string> {
    return this.catalog.edit(async (tx) => {
      const data = { ...columns, ...meterColumns(meter), metadata: asJson(metadata) }
      const { id } = await tx.feature.create({ data }).catch(refuseTaken('code'))
      await this.catalog.describe(tx, featureTexts, { id, isNew: true }, { name, description })
      await emit(tx, 'feature.created', { id, ...columns })
      return id
    })
  }
}
