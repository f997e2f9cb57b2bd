import type { Meter } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import type { Subscription } from '#prisma'
import { monthAt, periodAt, type Period } from '../domain/period.ts'

export interface Standing {
  now: Date
  /** The billing period, or with no plan the calendar month. */
  period: Period
  subscription: Subscription | null
  /** Whether the period was paid for in advance. */
  isPrepaid: boolean
}

/**
 * The period over which a quota is counted. One that cost nothing also reaches back over any other
 * free one that would still be running, so neither starting nor cancelling a free plan refills it.
 */
export async function quotaPeriod(
  tx: Transaction,
  standing: Standing,
  { reset }: Meter,
): Promise<Period> {
  const { now, period, subscription, isPrepaid } = standing
  const periodOf = (billed: Period, { startedAt }: Subscription) =>
    reset === 'monthly' ? monthAt(now, billed, startedAt) : billed

  const own = subscription ? periodOf(period, subscription) : period
  if (isPrepaid) return own

  const earlier = await tx.subscription.findMany({
    where: {
      id: { not: subscription?.id },
      currentPeriodEnd: { gt: now },
      OR: [{ unitAmountCents: 0 }, { plan: { pricingType: 'usage' } }],
    },
  })
  const starts = earlier.map(
    (one) => periodOf({ start: one.currentPeriodStart, end: one.currentPeriodEnd }, one).start,
  )

  const month = periodAt(now, undefined)
  if (
    subscription &&
    own.start > month.start &&
    (await beganByChoice(tx, subscription, own.start))
  ) {
    starts.push(month.start)
  }
  return { start: new Date(Math.min(own.start.getTime(), ...starts.map(Number))), end: own.end }
}

/** By subscribing or by a change of interval, and not by a renewal. */
async function beganByChoice(
  tx: Transaction,
  { startedAt }: Subscription,
  start: Date,
): Promise<boolean> {
  const [gt, lt] = [new Date(start.getTime() - 60_000), new Date(start.getTime() + 60_000)]
  return (
    startedAt > gt ||
    (await tx.invoice.count({ where: { isForChange: true, issuedAt: { gt, lt } } })) > 0
  )
}
