import { Injectable } from '@nestjs/common'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'

@Injectable()
export class DeleteFeature {
  constructor(private readonly catalog: CatalogEditor) {}

  run(id: string): Promise<void> {
    return this.catalog.edit(async (tx) => {
      const { isSystem } = await tx.feature.findUniqueOrThrow({ where: { id } })
      if (isSystem) throw new Refusal('SYSTEM_FEATURE')
      const usingIt = {
        OR: [{ usageFeatureId: id }, { entitlements: { some: { featureId: id } } }],
      }
      if (await tx.plan.count({ where: usingIt })) throw new Refusal('IN_USE')
      const { code } = await tx.feature.delete({ where: { id } })
      await emit(tx, 'feature.deleted', { id, code })
    })
  }
}
