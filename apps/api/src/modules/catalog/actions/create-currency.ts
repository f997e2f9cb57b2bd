import { Injectable } from '@nestjs/common'
import type { AdminCurrency, CreateCurrencyData } from '@repo/contracts'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { refuseTaken } from '../infrastructure/tables.ts'

@Injectable()
export class CreateCurrency {
  constructor(private readonly catalog: CatalogEditor) {}

  run(data: CreateCurrencyData): Promise<AdminCurrency> {
    return this.catalog.edit(async (tx) => {
      await emit(tx, 'currency.created', { id: data.code })
      return tx.currency.create({ data }).catch(refuseTaken('code'))
    })
  }
}
