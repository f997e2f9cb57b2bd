import { Injectable } from '@nestjs/common'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'

@Injectable()
export class DeleteEntitlement {
  constructor(private readonly catalog: CatalogEditor) {}

  async run(id: string): Promise<void> {
    await this.catalog.edit(async (tx) => {
      const { planId, feature } = await tx.entitlement.delete({
        where: { id },
        include: { feature: true },
      })
      await emit(tx, 'plan.entitlement_deleted', { id: planId, feature: feature.code })
    })
  }
}
