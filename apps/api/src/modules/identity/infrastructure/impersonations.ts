import type { Transaction } from '#platform/database'
import { emit } from '#platform/events'
import type { Prisma } from '#prisma'

/** Ends the impersonations of these sign-ins, and records those whose hour was not yet over. */
export async function endImpersonations(tx: Transaction, sessions: Prisma.SessionWhereInput) {
  const where = { AND: sessions, impersonationEndsAt: { not: null } }
  for (const session of await tx.session.findMany({ where })) {
    const { impersonatedUserId: target, impersonatedTenantId: id, impersonationEndsAt } = session
    if (!target || !id || Number(impersonationEndsAt) <= Date.now()) continue
    // The tenant may have been deleted with its owner's account.
    const tenant = await tx.tenant.findUnique({ where: { id } })
    await emit(tx, 'impersonation.ended', { userId: target }, { tenantId: tenant?.id })
  }
  await tx.session.updateMany({
    where,
    data: { impersonationEndsAt: null, impersonatedUserId: null, impersonatedTenantId: null },
  })
}

/** By the user and of the user, so that none comes back to life when their access does. */
export function endImpersonationsAround(tx: Transaction, userId: string) {
  return endImpersonations(tx, { OR: [{ userId }, { impersonatedUserId: userId }] })
}
