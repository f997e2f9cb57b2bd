import type { Plan } from '@repo/contracts'

/** A row for each feature that any of the plans grants, with what each plan grants of it. */
export function compareFeatures(plans: Plan[]) {
  const all = plans.flatMap(({ entitlements }) => entitlements)
  const names = new Map(all.map(({ featureId, feature }) => [featureId, feature.name]))

  return [...names].map(([featureId, name]) => ({
    featureId,
    name,
    grants: plans.map((plan) => {
      const grant = plan.entitlements.find((one) => one.featureId === featureId)
      return (
        grant && {
          value: grant.value,
          feature: grant.feature,
          plan,
          isPerUse: isBilledPerUse(plan, featureId),
        }
      )
    }),
  }))
}

export function isBilledPerUse(plan: Plan, featureId: string): boolean {
  return plan.pricingType === 'usage' && plan.usageFeatureId === featureId
}
