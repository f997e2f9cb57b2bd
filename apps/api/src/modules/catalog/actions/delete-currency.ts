import { Injectable } from '@nestjs/common'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { assertCurrencyUnused } from '../queries/in-use.ts'

@Injectable()
export class DeleteCurrency {
  constructor(private readonly catalog: CatalogEditor) {}

  run(code: string): Promise<void> {
    return this.catalog.edit(async (tx) => {
      await assertCurrencyUnused(tx, code)
      await tx.currency.delete({ where: { code } })
      await emit(tx, 'currency.deleted', { id: code })
    })
  }
}
