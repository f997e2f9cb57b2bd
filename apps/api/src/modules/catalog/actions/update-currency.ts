import { Injectable } from '@nestjs/common'
import type { AdminCurrency, UpdateCurrencyData } from '@repo/contracts'
import { changed } from '#modules/audit'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { assertCurrencyUnused } from '../queries/in-use.ts'

@Injectable()
export class UpdateCurrency {
  constructor(private readonly catalog: CatalogEditor) {}

  run(code: string, data: UpdateCurrencyData): Promise<AdminCurrency> {
    return this.catalog.edit(async (tx) => {
      const before = await tx.currency.findUniqueOrThrow({ where: { code } })
      const { minorUnits } = before
      if ((data.minorUnits ?? minorUnits) !== minorUnits) await assertCurrencyUnused(tx, code)
      await emit(tx, 'currency.updated', { id: code, ...changed(before, data) })
      return tx.currency.update({ where: { code }, data })
    })
  }
}
