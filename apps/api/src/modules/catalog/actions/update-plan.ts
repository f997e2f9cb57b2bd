import { Injectable } from '@nestjs/common'
import type { UpdatePlanData } from '@repo/contracts'
import { changed } from '#modules/audit'
import { emit } from '#platform/events'
import { chosenInterval, isSameInterval } from '../domain/billing-cycle.ts'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { asJson, planTexts, refuseTaken } from '../infrastructure/tables.ts'
import { assertReferences } from '../queries/assert-references.ts'
import { assertPlanUnused } from '../queries/in-use.ts'
import { SetEntitlements } from './set-entitlements.ts'
import { SetPrices } from './set-prices.ts'

@Injectable()
export class UpdatePlan {
  constructor(
    private readonly catalog: CatalogEditor,
    private readonly setEntitlements: SetEntitlements,
    private readonly setPrices: SetPrices,
  ) {}

  run(id: string, given: UpdatePlanData): Promise<void> {
    const { name, description, metadata, billingCycle, entitlements, prices, ...columns } = given
    return this.catalog.edit(async (tx) => {
      const plan = await tx.plan.findUniqueOrThrow({ where: { id } })
      const interval = chosenInterval({ ...columns, billingCycle }, plan)
      const { pricingType = plan.pricingType, productId = plan.productId } = columns
      const { usageFeatureId = pricingType === 'usage' ? plan.usageFeatureId : null } = columns
      const billsTheSame =
        pricingType === plan.pricingType && usageFeatureId === plan.usageFeatureId
      if (!billsTheSame || !isSameInterval(interval, plan)) await assertPlanUnused(tx, id)
      await assertReferences(tx, { productId, pricingType, usageFeatureId })

      const data = { ...columns, ...interval, usageFeatureId, metadata: asJson(metadata) }
      await tx.plan.update({ where: { id }, data }).catch(refuseTaken('slug'))
      await this.catalog.describe(tx, planTexts, { id, isNew: false }, { name, description })
      const details = changed(plan, { ...columns, ...interval })
      await emit(tx, 'plan.updated', { id, ...details })
      if (entitlements) await this.setEntitlements.within(tx, id, { entitlements })
      if (prices) await this.setPrices.within(tx, id, { prices })
    })
  }
}
