import { Injectable } from '@nestjs/common'
import type { UpdateFeatureData } from '@repo/contracts'
import { changed } from '#modules/audit'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { meterColumns } from '../domain/meters.ts'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { asJson, featureTexts, refuseTaken } from '../infrastructure/tables.ts'

@Injectable()
export class UpdateFeature {
  constructor(private readonly catalog: CatalogEditor) {}

  run(
    id: string,
    { name, description, metadata, meter, ...columns }: UpdateFeatureData,
  ): Promise<void> {
    return this.catalog.edit(async (tx) => {
      const before = await tx.feature.findUniqueOrThrow({ where: { id } })
      const { isSystem, code, meterAggregation } = before
      if (isSystem && (columns.code ?? code) !== code) throw new Refusal('SYSTEM_FEATURE')
      const countsOtherwise =
        meter !== undefined && (meter?.aggregation ?? null) !== meterAggregation
      if (countsOtherwise && (await tx.plan.count({ where: { usageFeatureId: id } })))
        throw new Refusal('IN_USE')

      const data = {
        ...columns,
        ...meterColumns(meter, before),
        metadata: asJson(metadata),
        updatedAt: new Date(),
      }
      await tx.feature.update({ where: { id }, data }).catch(refuseTaken('code'))
      await this.catalog.describe(tx, featureTexts, { id, isNew: false }, { name, description })
      const details = changed(before, { ...columns, ...meterColumns(meter, before) })
      await emit(tx, 'feature.updated', { id, ...details })
    })
  }
}
