import type {
  AdminPlan,
  BillingCycle,
  Currency,
  Entitlement,
  IntervalUnit,
  PricingType,
  Unit,
} from '@repo/contracts'
import type { Refuse } from '~/common/composables/use-form'
import { COUNT, useAmounts } from './use-amounts'
import { useDescribedFields, type DescribedValues } from './use-described-fields'
import type { PlanContext } from './use-plan-context'

/** Amounts and quotas are as typed, under the names that the API's errors use. */
export interface PlanValues extends DescribedValues {
  productId: string
  slug: string
  pricingType: PricingType
  /** Empty until one is chosen. */
  usageFeatureId: string
  billingCycle: BillingCycle | 'custom'
  intervalUnit: IntervalUnit
  intervalCount: number
  trialDays: number
  sortOrder: number
  entitlements: { featureId: string; name: string; type: Entitlement['type']; value: string }[]
  prices: { currency: Currency; priceCents: string }[]
}

/** From a plan to the editor's fields, and back. */
export function usePlanValues({ products, currencies }: PlanContext) {
  const described = useDescribedFields()
  const amounts = useAmounts()

  function currencyOf(code: string): Currency {
    const currency = currencies.find((one) => one.code === code)
    if (!currency) throw new Error(`The currency ${code} is newer than this page.`)
    return currency
  }

  function initial(plan?: AdminPlan): PlanValues {
    const onlyProduct = products.length === 1 ? products[0] : undefined
    return {
      ...described.initial(plan),
      productId: plan?.productId ?? onlyProduct?.id ?? '',
      slug: plan?.slug ?? '',
      pricingType: plan?.pricingType ?? 'flat',
      usageFeatureId: plan?.usageFeatureId ?? '',
      billingCycle: plan ? (plan.billingCycle ?? 'custom') : 'monthly',
      intervalUnit: plan?.intervalUnit ?? 'month',
      intervalCount: plan?.intervalCount ?? 1,
      trialDays: plan?.trialDays ?? 0,
      sortOrder: plan?.sortOrder ?? 0,
      entitlements: (plan?.entitlements ?? []).map(({ featureId, feature, type, value }) => ({
        featureId,
        name: feature.name,
        type,
        value: value === null ? '' : amounts.print(value, COUNT),
      })),
      prices: (plan?.prices ?? []).map((price) => {
        const currency = currencyOf(price.currency)
        return { currency, priceCents: amounts.print(price.priceCents, currency) }
      }),
    }
  }

  function toBody(values: PlanValues, refuse: Refuse) {
    function read(path: string, typed: string, unit: Unit) {
      const { value = 0, error } = amounts.read(typed, unit)
      if (error) refuse(path, error)
      return value
    }

    const { billingCycle, intervalUnit, intervalCount, ...rest } = described.toBody(values, refuse)
    return {
      ...rest,
      usageFeatureId: (values.pricingType === 'usage' && values.usageFeatureId) || null,
      ...(billingCycle === 'custom' ? { intervalUnit, intervalCount } : { billingCycle }),
      entitlements: values.entitlements.map(({ featureId, type, value }, index) => ({
        featureId,
        type,
        value: type === 'quota' ? read(`entitlements.${index}.value`, value, COUNT) : null,
      })),
      // With no `stripePriceId`, a price keeps its link.
      prices: values.prices.map(({ currency, priceCents }, index) => ({
        currency: currency.code,
        priceCents: read(`prices.${index}.priceCents`, priceCents, currency),
      })),
    }
  }

  return { initial, toBody }
}
