import type { Meter } from '@repo/contracts'
import type { BilledMeter } from '#modules/payments'

interface MeterColumns {
  meterAggregation: Meter['aggregation'] | null
  meterEnforcement: Meter['enforcement'] | null
  meterCustomerReported?: boolean | null
}

export function meterOf(feature: MeterColumns): Required<Meter> | null {
  const { meterAggregation: aggregation, meterEnforcement: enforcement } = feature
  const customerReported = feature.meterCustomerReported ?? aggregation !== 'last'
  return aggregation && enforcement && { aggregation, enforcement, customerReported }
}

/** Who may report is left as it was unless it is given, or the meter counts otherwise than `before`. */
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
  }
}

/** Stripe has no meter for a maximum, so such a feature can be limited but not billed. */
export function billedMeterOf(feature: ({ id: string } & MeterColumns) | null): BilledMeter | null {
  const aggregation = feature?.meterAggregation
  if (!feature || !aggregation || aggregation === 'max') return null
  // By id, so that giving the feature another code breaks nothing.
  return { key: `feature_${feature.id.replaceAll('-', '')}_${aggregation}`, aggregation }
}
