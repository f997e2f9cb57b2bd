import { Injectable } from '@nestjs/common'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { assertPlanUnused } from '../queries/in-use.ts'

@Injectable()
export class DeletePlan {
  constructor(private readonly catalog: CatalogEditor) {}

  run(id: string): Promise<void> {
    return this.catalog.edit(async (tx) => {
      await assertPlanUnused(tx, id)
      const { slug } = await tx.plan.delete({ where: { id } })
      await emit(tx, 'plan.deleted', { id, slug })
    })
  }
}
