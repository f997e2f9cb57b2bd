import { Injectable } from '@nestjs/common'
import { PaymentGateway, type RemoteInvoice } from '#modules/payments'
import { Database, type Transaction } from '#platform/database'
import { running } from '../domain/running.ts'
import { closedPeriods, type UsageLine, type UsagePeriod } from '../domain/usage-periods.ts'
import { GetSubscriptionHistory } from './get-subscription-history.ts'
import { totalUsage } from './usage-totals.ts'

export interface InvoicedUsage {
  customerId: string
  periods: UsagePeriod[]
  /** Whether a subscription that runs is priced by the feature. */
  isStillMetered: boolean
  /** The drafts with usage that a cancellation has stopped for good. */
  strandedDrafts: string[]
}

/** What Stripe has invoiced of a feature's usage. Asked of Stripe, since the mirror has no drafts. */
@Injectable()
export class GetUsagePeriods {
  constructor(
    private readonly db: Database,
    private readonly gateway: PaymentGateway,
    private readonly getHistory: GetSubscriptionHistory,
  ) {}

  /** Null when the tenant has no subscription at Stripe, as after its customer was deleted. */
  async run(tenantId: string, featureId: string): Promise<InvoicedUsage | null> {
    // Subscriptions first, so that the last invoice of one that has ended is among those read.
    const history = await this.getHistory.run(tenantId)
    const customerId = history[0]?.customerId
    if (!customerId) return null
    const { finalised, drafts } = await this.gateway.invoices.listWithDrafts(customerId)
    const prices = await this.db.shared.stripePrice.findMany({
      where: { plan: { usageFeatureId: featureId } },
    })
    const isMetered = (priceId: string) => prices.some(({ id }) => id === priceId)

    const lines: UsageLine[] = []
    const strandedDrafts: string[] = []
    for (const invoice of finalised) lines.push(...(await usageOn(invoice, isMetered, false)))
    for (const draft of drafts) {
      const usage = await usageOn(draft, isMetered, true)
      const owner = history.find(({ id }) => id === draft.figures.stripeSubscriptionId)
      if (usage.length > 0 && draft.isStopped && owner?.state.endedAt) strandedDrafts.push(draft.id)
      lines.push(...usage)
    }
    return {
      customerId,
      periods: closedPeriods(lines, history, isMetered),
      isStillMetered: running(history).some(({ priceId }) => isMetered(priceId)),
      strandedDrafts,
    }
  }
}

/** How many of the units that we recorded in a period are on no invoice. */
export async function missedUnits(
  tx: Transaction,
  ids: { tenantId: string; featureId: string },
  { priceId, period, billedUnits }: UsagePeriod,
): Promise<number> {
  const { meterAggregation: aggregation } = await tx.feature.findUniqueOrThrow({
    where: { id: ids.featureId },
  })
  const { amountCents } = await tx.stripePrice.findUniqueOrThrow({ where: { id: priceId } })
  if (!aggregation || amountCents === 0) return 0
  return Math.max(
    0,
    (await totalUsage(tx, { ...ids, aggregation, period, onlyBillable: true })) - billedUnits,
  )
}

async function usageOn(
  { figures, lines }: RemoteInvoice,
  isMetered: (priceId: string) => boolean,
  isDraft: boolean,
): Promise<UsageLine[]> {
  const subscriptionId = figures.stripeSubscriptionId
  return (await lines()).flatMap(
    ({ stripePriceId: priceId, periodStart: start, periodEnd: end, quantity: units }) =>
      priceId && isMetered(priceId)
        ? { subscriptionId, priceId, period: { start, end }, units, isDraft }
        : [],
  )
}
