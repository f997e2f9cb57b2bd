import type { IntervalUnit } from '@repo/contracts'
import { Money } from '#platform/money'
import type { Transaction } from '#platform/database'
import type { InvoiceLine, Plan, Subscription } from '#prisma'
import type { ShadowInvoice, ShadowLine } from '../domain/shadow.ts'
import { totalUsage } from './usage-totals.ts'

/** An invoice beside our own prices, trials, periods and usage. */
export async function readShadowInvoice(tx: Transaction, id: string): Promise<ShadowInvoice> {
  const invoice = await tx.invoice.findUniqueOrThrow({
    where: { id },
    include: { lines: { orderBy: { position: 'asc' } } },
  })
  const money = (cents: number | bigint) => new Money(Number(cents), invoice.currency)
  const subscription = await tx.subscription.findUnique({
    where: { stripeSubscriptionId: invoice.stripeSubscriptionId ?? '' },
  })

  const lines: ShadowLine[] = []
  for (const line of invoice.lines) {
    const period = { start: line.periodStart, end: line.periodEnd }
    const price = await tx.stripePrice.findUnique({
      where: { id: line.stripePriceId ?? '' },
      include: { plan: { include: { usageFeature: true } } },
    })
    const feature = price?.plan.usageFeature
    const aggregation = feature?.meterAggregation
    const window = { tenantId: invoice.tenantId, period, onlyBillable: true }
    lines.push({
      billed: money(line.amountCents),
      period,
      unitPrice: price && money(price.amountCents),
      units:
        feature && aggregation
          ? (await totalUsage(tx, { ...window, featureId: feature.id, aggregation })) -
            (await billedElsewhere(tx, line))
          : Number(line.quantity),
      isInTrial: Boolean(subscription?.trialEndsAt && line.periodEnd <= subscription.trialEndsAt),
      partOf:
        price && line.isProration ? await wholePeriod(tx, line, price.plan, subscription) : null,
    })
  }
  const { discountCents, taxCents, amountCents } = invoice
  return { lines, discount: money(discountCents), tax: money(taxCents), total: money(amountCents) }
}

/** The lines of other invoices for the same price and period, such as one for missed usage. */
export function whereSamePeriod({
  tenantId,
  invoiceId,
  stripePriceId,
  periodStart,
  periodEnd,
}: InvoiceLine) {
  return { tenantId, invoiceId: { not: invoiceId }, stripePriceId, periodStart, periodEnd }
}

async function billedElsewhere(tx: Transaction, line: InvoiceLine): Promise<number> {
  const { _sum } = await tx.invoiceLine.aggregate({
    where: whereSamePeriod(line),
    _sum: { quantity: true },
  })
  return Number(_sum.quantity ?? 0)
}

const DAYS: Record<IntervalUnit, number> = { day: 1, week: 7, month: 0, year: 0 }
const MONTHS: Record<IntervalUnit, number> = { day: 0, week: 0, month: 1, year: 12 }

/** As the mirror has seen it, since at the end of a month the calendar alone cannot tell. */
async function wholePeriod(
  tx: Transaction,
  line: InvoiceLine,
  plan: Plan,
  subscription: Subscription | null,
) {
  const { tenantId, periodEnd: end } = line
  const byCalendar = new Date(end)
  byCalendar.setUTCMonth(end.getUTCMonth() - MONTHS[plan.intervalUnit] * plan.intervalCount)
  byCalendar.setUTCDate(byCalendar.getUTCDate() - DAYS[plan.intervalUnit] * plan.intervalCount)

  const billed = await tx.invoiceLine.findMany({
    where: { tenantId, periodEnd: end, isProration: false },
  })
  const seen = billed.map(({ periodStart }) => periodStart)
  if (subscription?.currentPeriodEnd.getTime() === end.getTime())
    seen.push(subscription.currentPeriodStart)
  const isClose = (start: Date) =>
    Math.abs(start.getTime() - byCalendar.getTime()) <= 3 * 86_400_000
  const isMonthly = MONTHS[plan.intervalUnit] > 0
  const hasSameTime = (start: Date) => (end.getTime() - start.getTime()) % 86_400_000 === 0
  return {
    start:
      (isMonthly ? seen.find((start) => isClose(start) && hasSameTime(start)) : undefined) ??
      byCalendar,
    end,
  }
}
