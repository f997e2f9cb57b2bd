import type { Entitlement, Plan } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import { isBilledPerUse } from '../comparison'

type Interval = Pick<Plan, 'billingCycle' | 'intervalUnit' | 'intervalCount'>

export function usePlanWording() {
  const { t, locale } = useI18n()
  const format = useFormat()

  /** "per month", "every 3 months" */
  const period = (plan: Interval) => t(`pricing.period.${plan.intervalUnit}`, plan.intervalCount)
  const capitalise = (text: string) =>
    text.replace(/^./u, (first) => first.toLocaleUpperCase(locale.value))

  /** "5", "1,000 per month". A monthly quota starts again sooner on a plan that is billed more often. */
  function quota(limit: number, { meterReset }: Entitlement['feature'], plan: Interval) {
    if (!meterReset) return format.number(limit)
    const days = { day: 1, week: 7, month: 30, year: 365 }[plan.intervalUnit] * plan.intervalCount
    const per = meterReset === 'monthly' && days > 30 ? t('pricing.period.month', 1) : period(plan)
    return `${format.number(limit)} ${per}`
  }

  return {
    period,
    quota,
    /** "Monthly", "Every 14 days" */
    cycle: (plan: Interval) =>
      plan.billingCycle ? t(`pricing.cycle.${plan.billingCycle}`) : capitalise(period(plan)),
    /** "per seat, per month" */
    basis: (plan: Interval & Pick<Plan, 'pricingType'>) =>
      t(`pricing.basis.${plan.pricingType}`, { period: period(plan) }),
    /** "Team members: 5" */
    entitlement({ feature, featureId, value }: Entitlement, plan: Plan) {
      if (value !== null)
        return t('pricing.quota', { feature: feature.name, limit: quota(value, feature, plan) })
      return isBilledPerUse(plan, featureId)
        ? t('pricing.billedPerUse', { feature: feature.name })
        : feature.name
    },
  }
}
