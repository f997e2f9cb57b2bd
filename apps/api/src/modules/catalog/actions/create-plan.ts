import { Injectable } from '@nestjs/common'
import type { CreatePlanData } from '@repo/contracts'
import { emit } from '#platform/events'
import { chosenInterval } from '../domain/billing-cycle.ts'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { asJson, planTexts, refuseTaken } from '../infrastructure/tables.ts'
import { assertReferences } from '../queries/assert-references.ts'
import { SetEntitlements } from './set-entitlements.ts'
import { SetPrices } from './set-prices.ts'

@Injectable()
export class CreatePlan {
  constructor(
    private readonly catalog: CatalogEditor,
    private readonly setEntitlements: SetEntitlements,
    private readonly setPrices: SetPrices,
  ) {}

  run(given: CreatePlanData): Promise<string> {
    const { name, description, metadata, billingCycle, entitlements, prices, ...columns } = given
    const interval = chosenInterval({ ...columns, billingCycle })
    return this.catalog.edit(async (tx) => {
      await assertReferences(tx, columns)
      const data = { ...columns, ...interval, metadata: asJson(metadata) }
      const { id } = await tx.plan.create({ data }).catch(refuseTaken('slug'))
      await this.catalog.describe(tx, planTexts, { id, isNew: true }, { name, description })
      await emit(tx, 'plan.created', { id, ...columns, ...interval })
      if (entitlements) await this.setEntitlements.within(tx, id, { entitlements })
      if (prices) await this.setPrices.within(tx, id, { prices })
      return id
    })
  }
}
