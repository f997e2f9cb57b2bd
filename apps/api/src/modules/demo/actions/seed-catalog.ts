import { Injectable } from '@nestjs/common'
import { DiscoveryService } from '@nestjs/core'
import type { PriceStatus } from '@repo/contracts'
import { AddsToDemo, CheckPrice, CreateStripePrice, meterColumns } from '#modules/catalog'
import { withLinkDetails, type DemoFeature, type DemoPart } from '#modules/catalog'
import { SystemDatabase, type Transaction } from '#platform/database'
import { features, plans, product, type DemoPlan, type Texts } from '../domain/demo-catalog.ts'

@Injectable()
export class SeedCatalog {
  constructor(
    private readonly system: SystemDatabase,
    private readonly checkPrice: CheckPrice,
    private readonly createStripePrice: CreateStripePrice,
    private readonly discovery: DiscoveryService,
  ) {}

  async run(): Promise<void> {
    const added = this.discovery
      .getProviders({ metadataKey: AddsToDemo.KEY })
      .flatMap(({ instance }) => (instance as DemoPart).features ?? [])

    await this.system.transaction(async (tx) => {
      if ((await tx.product.count()) === 0) await insertAll(tx)
    })
    await this.add(added)
  }

  /** Also into a catalog that was seeded before the feature was written. */
  async add(added: DemoFeature[]): Promise<void> {
    await this.system.transaction(async (tx) => {
      if ((await tx.product.count({ where: { slug: product.slug } })) === 0) return
      for (const feature of added) await addFeature(tx, feature)
    })
  }

  /** Links the demo plans' prices that have one of these statuses. */
  async createInStripe(statuses: PriceStatus['status'][]): Promise<void> {
    const prices = await this.system.client.price.findMany({
      ...withLinkDetails,
      where: {
        plan: { slug: { in: plans.map(({ slug }) => slug) } },
      },
    })
    for (const price of prices) {
      const { status } = await this.checkPrice.run(price)
      if (statuses.includes(status)) await this.createStripePrice.run(price.planId, price.id)
    }
  }
}

async function insertAll(tx: Transaction): Promise<void> {
  for (const { code, meter, texts } of features) {
    await tx.feature.upsert({
      where: { code },
      create: { code, ...meterColumns(meter), translations: asTranslations(texts) },
      update: {},
    })
  }
  const { id: productId } = await tx.product.create({
    data: { slug: product.slug, translations: asTranslations(product.texts) },
  })
  for (const [index, plan] of plans.entries()) await insertPlan(tx, productId, plan, index * 10)
}

async function addFeature(
  tx: Transaction,
  { code, meter, texts, grants }: DemoFeature,
): Promise<void> {
  if (await tx.feature.count({ where: { code } })) return
  const granting = await tx.plan.findMany({ where: { slug: { in: Object.keys(grants) } } })
  const entitlements = granting.map(({ id, slug }) => ({
    planId: id,
    ...asEntitlement(grants[slug] ?? true),
  }))
  await tx.feature.create({
    data: {
      code,
      ...meterColumns(meter),
      translations: asTranslations(texts),
      entitlements: { createMany: { data: entitlements } },
    },
  })
}

function asEntitlement(value: number | true) {
  return value === true ? { type: 'boolean' as const } : { type: 'quota' as const, value }
}

function insertPlan(tx: Transaction, productId: string, plan: DemoPlan, sortOrder: number) {
  const { texts, prices, grants, billedBy, ...columns } = plan
  return tx.plan.create({
    data: {
      ...columns,
      product: { connect: { id: productId } },
      usageFeature: billedBy ? { connect: { code: billedBy } } : undefined,
      sortOrder,
      translations: asTranslations(texts),
      prices: {
        create: Object.entries(prices).map(([currency, priceCents]) => ({ currency, priceCents })),
      },
      entitlements: {
        create: Object.entries(grants).map(([code, value]) => ({
          feature: { connect: { code } },
          ...asEntitlement(value),
        })),
      },
    },
  })
}

function asTranslations(texts: Texts) {
  const rows = Object.entries(texts).map(([locale, [name, description]]) => ({
    locale,
    name,
    description,
  }))
  return { createMany: { data: rows } }
}
