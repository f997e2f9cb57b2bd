import { Injectable } from '@nestjs/common'
import type { AddCurrenciesData, AddedCurrencies } from '@repo/contracts'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { isoCurrencies } from '../infrastructure/iso-currencies.ts'

@Injectable()
export class AddCurrencies {
  constructor(private readonly catalog: CatalogEditor) {}

  run(data: AddCurrenciesData): Promise<AddedCurrencies> {
    const codes = [...new Set(data.codes)]
    return this.catalog.edit(async (tx) => {
      const present = (await tx.currency.findMany()).map(({ code }) => code)
      const missing = codes.filter((code) => !present.includes(code))
      const added = isoCurrencies().filter(({ code }) => missing.includes(code))
      await tx.currency.createMany({ data: added })
      for (const { code } of added) await emit(tx, 'currency.created', { id: code })

      const isAdded = (code: string) => added.some((currency) => currency.code === code)
      return {
        created: missing.filter(isAdded),
        skippedExisting: codes.filter((code) => present.includes(code)),
        invalid: missing.filter((code) => !isAdded(code)),
      }
    })
  }
}
