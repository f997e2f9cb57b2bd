import type { RemoteSubscription } from '#modules/payments'

/** An invoice's line for one feature's usage. */
export interface UsageLine {
  subscriptionId: string | null
  priceId: string
  period: { start: Date; end: Date }
  units: number
  isDraft: boolean
}

/** A stretch of time on a metered price that is over. */
export interface UsagePeriod {
  priceId: string
  period: UsageLine['period']
  billedUnits: number
  /** More of it may still be invoiced. */
  hasDraft: boolean
}

/** `isMetered` tells the prices of the feature that the lines are for. */
export function closedPeriods(
  lines: UsageLine[],
  history: RemoteSubscription[],
  isMetered: (priceId: string) => boolean,
): UsagePeriod[] {
  const unbilledEnds = history
    .filter(({ priceId }) => isMetered(priceId))
    .flatMap((subscription) => unbilledEnd(subscription, lines, history) ?? [])

  const periods = new Map<string, UsagePeriod>()
  for (const { priceId, period, units, isDraft } of [...lines, ...unbilledEnds]) {
    const key = JSON.stringify([priceId, period])
    const found = periods.get(key) ?? { priceId, period, billedUnits: 0, hasDraft: false }
    if (isDraft) found.hasDraft = true
    else found.billedUnits += units
    periods.set(key, found)
  }
  return [...periods.values()]
}

/** Stripe makes no last invoice for a subscription that it ends for want of payment. */
function unbilledEnd(
  { id, priceId, state: { currentPeriodStart, endedAt } }: RemoteSubscription,
  lines: UsageLine[],
  history: RemoteSubscription[],
): UsageLine | undefined {
  if (!endedAt) return undefined
  const billedUntil = lines
    .filter(({ subscriptionId, period }) => subscriptionId === id || period.start < endedAt)
    .reduce((latest, { period }) => Math.max(latest, period.end.getTime()), 0)
  if (billedUntil >= endedAt.getTime()) return undefined

  // Stripe's times are whole seconds. The last one is its own, unless a successor began in it.
  const isFollowedAtOnce = history.some(
    (other) => other.id !== id && other.state.startedAt.getTime() === endedAt.getTime(),
  )
  const start = new Date(Math.max(billedUntil, currentPeriodStart.getTime()))
  const end = new Date(endedAt.getTime() + (isFollowedAtOnce ? 0 : 1000))
  return { subscriptionId: id, priceId, period: { start, end }, units: 0, isDraft: false }
}
