import { Injectable } from '@nestjs/common'
import type { SetEntitlementsData } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { InvalidInput } from '#platform/errors'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'

/** An entitlement whose feature stays keeps its id. */
@Injectable()
export class SetEntitlements {
  constructor(private readonly catalog: CatalogEditor) {}

  run(planId: string, data: SetEntitlementsData): Promise<void> {
    return this.catalog.edit(async (tx) => {
      await tx.plan.update({ where: { id: planId }, data: { updatedAt: new Date() } })
      await this.within(tx, planId, data)
    })
  }

  async within(tx: Transaction, planId: string, { entitlements }: SetEntitlementsData) {
    const codes = new Map((await tx.feature.findMany()).map(({ id, code }) => [id, code]))
    const wanted = entitlements.map(({ featureId }) => featureId)
    const unknown = wanted.findIndex((id) => !codes.has(id))
    if (unknown >= 0) {
      throw new InvalidInput(`entitlements.${String(unknown)}.featureId`, 'validation.notInCatalog')
    }

    await tx.entitlement.deleteMany({ where: { planId, featureId: { notIn: wanted } } })
    for (const { featureId, type, value = null } of entitlements) {
      await tx.entitlement.upsert({
        where: { planId_featureId: { planId, featureId } },
        create: { planId, featureId, type, value },
        update: { type, value },
      })
    }
    const grants = entitlements.map(({ featureId, value }) =>
      [codes.get(featureId), value].join(' ').trim(),
    )
    await emit(tx, 'plan.entitlements_set', { id: planId, grants })
  }
}
