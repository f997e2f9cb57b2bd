import type { Plan } from '@repo/contracts'
import type { Prisma } from '#prisma'
import { billingCycleOf } from '../domain/billing-cycle.ts'
import { meterOf } from '../domain/meters.ts'
import { catalogText } from './catalog-text.ts'

export const onSale = {
  isActive: true,
  product: { isActive: true },
} satisfies Prisma.PlanWhereInput

export const withPlanDetails = {
  include: {
    translations: true,
    prices: { where: { currencyRow: { isActive: true } }, orderBy: { currency: 'asc' } },
    entitlements: {
      where: { feature: { isActive: true } },
      include: { feature: { include: { translations: true } } },
      orderBy: [{ feature: { createdAt: 'asc' } }, { featureId: 'asc' }],
    },
  },
} satisfies Prisma.PlanDefaultArgs

/** A plan as customers see it, in the first language of the chain that has each text. */
export function asPlan(row: Prisma.PlanGetPayload<typeof withPlanDetails>, chain: string[]): Plan {
  return {
    ...row,
    ...catalogText(row.translations, chain, row.slug),
    billingCycle: billingCycleOf(row),
    metadata: row.metadata as Plan['metadata'],
    entitlements: row.entitlements.map(({ feature, ...entitlement }) => ({
      ...entitlement,
      feature: {
        code: feature.code,
        meterReset: meterOf(feature)?.reset ?? null,
        ...catalogText(feature.translations, chain, feature.code),
      },
    })),
  }
}
