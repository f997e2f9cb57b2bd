import { Injectable } from '@nestjs/common'
import type { Transaction } from '#platform/database'
import { emit } from '#platform/events'
import { CatalogEditor } from '../infrastructure/catalog-editor.ts'
import { asJson, planTexts } from '../infrastructure/tables.ts'

@Injectable()
export class DuplicatePlan {
  constructor(private readonly catalog: CatalogEditor) {}

  run(id: string): Promise<string> {
    return this.catalog.edit(async (tx) => {
      const { prices, entitlements, ...plan } = await tx.plan.findUniqueOrThrow({
        where: { id },
        omit: { id: true, createdAt: true, updatedAt: true },
        include: {
          prices: { select: { currency: true, priceCents: true } },
          entitlements: { omit: { id: true, planId: true, createdAt: true, updatedAt: true } },
        },
      })
      const copy = await tx.plan.create({
        data: {
          ...plan,
          slug: await freeSlug(tx, plan.slug),
          isActive: false,
          metadata: asJson(plan.metadata),
          prices: { createMany: { data: prices } },
          entitlements: { createMany: { data: entitlements } },
        },
      })
      await planTexts.copy(tx, id, copy.id)
      await emit(tx, 'plan.created', { id: copy.id, slug: copy.slug, copyOf: plan.slug })
      return copy.id
    })
  }
}

async function freeSlug(tx: Transaction, original: string): Promise<string> {
  const stem = `${original.slice(0, 240)}-copy`
  const taken = await tx.plan.findMany({ where: { slug: { startsWith: stem } } })
  for (let number = 1; ; number++) {
    const slug = number === 1 ? stem : `${stem}-${String(number)}`
    if (!taken.some((plan) => plan.slug === slug)) return slug
  }
}
