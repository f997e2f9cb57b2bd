import { Injectable } from '@nestjs/common'
import { findOverrides, tenantNow, whereGranting } from '#modules/billing'
import { meterOf } from '#modules/catalog'
import { Config } from '#platform/config'
import type { Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import type { Prisma } from '#prisma'
import type { Grant } from '../domain/grant.ts'
import { periodAt } from '../domain/period.ts'
import type { Standing } from './quota-period.ts'

const withTexts = { include: { translations: true } } as const
type Feature = Prisma.FeatureGetPayload<typeof withTexts>

/** What a tenant may use: its plan's features, or with no plan the allowances in the settings, and its overrides. */
@Injectable()
export class GetGrants {
  constructor(private readonly config: Config) {}

  async within(tx: Transaction, tenantId: string): Promise<Standing & { grants: Grant[] }> {
    const { grants, ...standing } = await this.ofPlan(tx, tenantId)
    for (const { code, value: limit } of await findOverrides(tx, tenantId)) {
      const replaced = grants.find((grant) => grant.code === code)
      if (replaced) replaced.limit = limit
      else grants.push(...(await grantsFor(tx, [{ code, limit }])))
    }
    return { grants, ...standing }
  }

  private async ofPlan(tx: Transaction, tenantId: string): Promise<Standing & { grants: Grant[] }> {
    const now = await tenantNow(tx, tenantId)
    const entitlements = {
      include: { feature: withTexts },
      orderBy: { feature: { createdAt: 'asc' } },
    } as const
    const subscription = await tx.subscription.findFirst({
      ...whereGranting(tenantId),
      include: { plan: { include: { entitlements, usageFeature: withTexts } } },
    })
    if (!subscription)
      return {
        grants: await grantsFor(tx, this.config.env.ALLOWANCES_WITHOUT_PLAN),
        now,
        period: periodAt(now, undefined),
        subscription,
        isPrepaid: false,
      }

    const { plan, currentPeriodStart: start, currentPeriodEnd: end } = subscription
    // Usage in a trial is free.
    const isBilled = !subscription.trialEndsAt || subscription.trialEndsAt <= now
    const granted = plan.entitlements.filter(({ feature }) => feature.isActive)
    const grants = granted.map(({ feature, value }) =>
      asGrant(feature, value, isBilled && feature.id === plan.usageFeatureId),
    )
    // A plan grants what it bills by, even if it does not say so.
    if (plan.usageFeature && !granted.some(({ featureId }) => featureId === plan.usageFeatureId)) {
      grants.push(asGrant(plan.usageFeature, null, isBilled))
    }
    const isPrepaid = subscription.unitAmountCents > 0 && plan.pricingType !== 'usage'
    return { grants, now, period: periodAt(now, { start, end }), subscription, isPrepaid }
  }

  async require(tx: Transaction, tenantId: string, code: string) {
    const { grants, ...standing } = await this.within(tx, tenantId)
    const grant = grants.find((candidate) => candidate.code === code)
    if (!grant) throw new Refusal('FEATURE_NOT_ENTITLED')
    return { grant, standing }
  }
}

async function grantsFor(
  tx: Transaction,
  allowances: Pick<Grant, 'code' | 'limit'>[],
): Promise<Grant[]> {
  const features = await tx.feature.findMany({
    ...withTexts,
    where: { code: { in: allowances.map(({ code }) => code) } },
  })
  return allowances.flatMap(({ code, limit }) => {
    const feature = features.find((candidate) => candidate.code === code)
    if (!feature) return { code, limit, texts: [], metered: null }
    return feature.isActive ? asGrant(feature, limit, false) : []
  })
}

function asGrant(feature: Feature, limit: number | null, isBillable: boolean): Grant {
  const meter = meterOf(feature)
  return {
    code: feature.code,
    limit,
    texts: feature.translations,
    metered: meter && { ...meter, featureId: feature.id, isBillable },
  }
}
