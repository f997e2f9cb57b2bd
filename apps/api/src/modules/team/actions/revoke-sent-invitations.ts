import { Injectable } from '@nestjs/common'
import { permissionsOf, Revokes, type Revocation, type Revoker } from '#modules/identity'
import type { Transaction } from '#platform/database'
import { emit } from '#platform/events'
import type { Invitation, Prisma } from '#prisma'
import { whereStatus } from '../queries/invitation.ts'

/** Revokes the invitations that their sender could no longer send. One may be to the sender's own spare address. */
@Revokes()
@Injectable()
export class RevokeSentInvitations implements Revoker {
  async revoke(tx: Transaction, revocation: Revocation): Promise<void> {
    for (const { id, tenantId, email } of await outdatedBy(tx, revocation)) {
      const { count } = await tx.invitation.updateMany({
        where: { id, state: 'pending' },
        data: { state: 'revoked' },
      })
      if (count) await emit(tx, 'invitation.revoked', { id, email }, { tenantId })
    }
  }
}

async function outdatedBy(tx: Transaction, revocation: Revocation): Promise<Invitation[]> {
  const pending = (where: Prisma.InvitationWhereInput) =>
    tx.invitation.findMany({
      where: { ...where, ...whereStatus('pending') },
      include: { role: true },
      orderBy: { id: 'asc' },
    })

  if (revocation.cause === 'disabling' || revocation.cause === 'erasure') {
    return pending({ invitedById: revocation.userId })
  }
  if (!('stillHeld' in revocation)) return []

  const { tenantId, userIds, stillHeld } = revocation
  const sent = await pending({ tenantId, invitedById: { in: userIds } })
  return sent.filter(
    ({ role }) =>
      !stillHeld.includes('team.invite') ||
      !permissionsOf(role).every((one) => stillHeld.includes(one)),
  )
}
