import { grantingStatuses } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import type { Prisma } from '#prisma'

/** Finds the subscription whose plan a tenant has. */
export function whereGranting(tenantId: string) {
  return {
    where: { tenantId, status: { in: [...grantingStatuses] } },
    orderBy: [{ startedAt: 'desc' }, { id: 'desc' }],
  } satisfies Prisma.SubscriptionFindFirstArgs
}

/** Those in force. */
export function findOverrides(tx: Transaction, tenantId: string, code?: string) {
  return tx.tenantOverride.findMany({
    where: { tenantId, code, OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] },
    orderBy: { code: 'asc' },
  })
}

/** What an override or else the plan allows of a feature: null if there is neither, a null limit if it sets none. */
export async function findQuota(
  tx: Transaction,
  tenantId: string,
  code: string,
): Promise<{ limit: number | null } | null> {
  const [override] = await findOverrides(tx, tenantId, code)
  if (override) return { limit: override.value }
  const subscription = await tx.subscription.findFirst({
    ...whereGranting(tenantId),
    select: { plan: { select: { entitlements: { where: { feature: { code } } } } } },
  })
  return subscription && { limit: subscription.plan.entitlements[0]?.value ?? null }
}
