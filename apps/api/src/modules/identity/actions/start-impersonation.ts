import { Injectable } from '@nestjs/common'
import { adminUserRules, type StartImpersonationData } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { assertAllowed, InvalidInput, Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import { inMinutes, lifetimes } from '../domain/lifetimes.ts'
import { asStaff, withPlatformRole } from '../domain/platform-role.ts'
import type { SignedInUser } from '../domain/signed-in-user.ts'
import { CredentialsLock } from '../infrastructure/credentials-lock.ts'

@Injectable()
export class StartImpersonation {
  constructor(private readonly credentials: CredentialsLock) {}

  /** Gives the sign-in as it will be from the next request. */
  run(admin: SignedInUser, { userId, tenantId, reason }: StartImpersonationData) {
    return this.credentials.hold(admin, async (tx) => {
      if (await isImpersonating(tx, admin)) throw new Refusal('NOT_WHILE_IMPERSONATING')
      await assertPossible(tx, admin, { userId, tenantId })

      const endsAt = inMinutes(lifetimes.impersonation)
      await tx.session.update({
        where: { id: admin.sessionId },
        data: {
          impersonatedUserId: userId,
          impersonatedTenantId: tenantId,
          impersonationEndsAt: endsAt,
        },
      })
      await emit(tx, 'impersonation.started', { userId, endsAt, reason }, { tenantId })
      return { ...admin, userId, impersonation: { adminId: admin.userId, tenantId, endsAt } }
    })
  }
}

/** Another request may have begun one since this one passed the guard. */
async function isImpersonating(tx: Transaction, { sessionId: id }: SignedInUser) {
  const session = await tx.session.findUnique({
    where: { id, impersonationEndsAt: { gt: new Date() } },
  })
  const { impersonatedUserId: userId, impersonatedTenantId: tenantId } = session ?? {}
  return Boolean(userId && tenantId && (await findOpenTenant(tx, { userId, tenantId })))
}

interface Seat {
  userId: string
  tenantId: string
}

async function assertPossible(tx: Transaction, admin: SignedInUser, seat: Seat) {
  const user = await tx.user.findUnique({ where: { id: seat.userId } })
  if (user) assertAllowed(adminUserRules.for(asStaff(admin)), 'impersonate', withPlatformRole(user))

  const tenant = await findOpenTenant(tx, seat)
  if (!tenant) throw new InvalidInput('userId', 'validation.unknownMember')
  if (tenant.suspendedAt) throw new Refusal('TENANT_SUSPENDED', { tenantId: tenant.id })
  if (tenant.requiresSecondFactor && !admin.hasSecondFactor) {
    throw new Refusal('TENANT_REQUIRES_SECOND_FACTOR', { tenantId: tenant.id })
  }
}

function findOpenTenant(tx: Transaction, { userId, tenantId: id }: Seat) {
  return tx.tenant.findUnique({ where: { id, deletedAt: null, memberships: { some: { userId } } } })
}
