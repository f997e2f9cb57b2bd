import type { Transaction } from '#platform/database'
import type { Prisma } from '#prisma'
import { unsettled } from './unsettled.ts'

const DAY_MS = 86_400_000

/** At two reads each, these take 1,500 of the 10,000 reads a month that every account has. */
const OTHERS_A_NIGHT = 25

/**
 * Stripe allots 500 reads for each payment. So a night reads those who pay, or may just have begun
 * to, and a fixed number of the others, whoever has waited longest.
 */
export async function accountsToReconcile(tx: Transaction, now = new Date()): Promise<string[]> {
  const daysAgo = (days: number) => new Date(now.getTime() - days * DAY_MS)
  const paying = (where: Prisma.SubscriptionWhereInput) => ({
    tenant: { subscriptions: { some: { endedAt: null, unitAmountCents: { gt: 0 }, ...where } } },
  })
  const due = await tx.billingAccount.findMany({
    where: {
      OR: [
        paying({ currentPeriodEnd: { lt: now } }),
        paying({ status: { notIn: ['trialing', 'active'] } }),
        paying({ status: 'active', plan: { intervalUnit: { not: 'year' } } }),
        // One payment a year does not cover a read every night.
        { ...paying({ status: 'active' }), mirroredAt: { lt: daysAgo(7) } },
        { checkoutExpiresAt: { gt: daysAgo(1) } },
        { tenant: { usageEvents: { some: unsettled } } },
      ],
    },
    select: { stripeCustomerId: true },
  })
  const others = await tx.billingAccount.findMany({
    orderBy: { mirroredAt: { sort: 'asc', nulls: 'first' } },
    select: { stripeCustomerId: true },
    take: OTHERS_A_NIGHT,
  })
  return [...new Set([...due, ...others].map(({ stripeCustomerId }) => stripeCustomerId))]
}
