import type { Meter } from '@repo/contracts'
import type { BilledMeter } from '#modules/payments'

interface MeterColumns {
  meterAggregation: Meter['aggregation'] | null
  meterEnforcement: Meter['enforcement'] | null
  meterCustomerReported?: boolean | null
  meterReset?: Meter['reset'] | null
}

export function meterOf(feature: MeterColumns): Required<Meter> | null {
  const { meterAggregation: aggregation, meterEnforcement: enforcement } = feature
  const customerReported = feature.meterCustomerReported ?? aggregation !== 'last'
  const reset = feature.meterReset ?? 'billing_period'
  return aggregation && enforcement && { aggregation, enforcement, customerReported, reset }
}

/** What is optional stays as it was `before`. Who may report does so only if the meter counts as it did. */
export function meterColumns(
  meter: Meter | null | undefined,
  before?: MeterColumns,
): Partial<MeterColumns> {
  if (meter === undefined) return {}
  const kept =
    meter?.aggregation === before?.meterAggregation ? before?.meterCustomerReported : null
  return {
    meterAggregation: meter?.aggregation ?? null,
    meterEnforcement: meter?.enforcement ?? null,
    meterCustomerReported: meter?.customerReported ?? kept ?? null,
    meterReset: meter && (meter.reset ?? before?.meterReset ?? null),
  }
}

/** Stripe has no meter for a maximum, so such a feature can be limited but not billed. */
export function billedMeterOf(feature: ({ id: string } & MeterColumns) | null): BilledMeter | null {
  const aggregation = feature?.meterAggregation
  if (!feature || !aggregation || aggregation === 'max') return null
  // By id, so that giving the feature another code breaks nothing.
  return { key: `feature_${feature.id.replaceAll('-', '')}_${aggregation}`, aggregation }
}
