import { memberRules } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { assertAllowed } from '#platform/errors'
import type { Member } from '../domain/member.ts'

/** The key of a membership to which the actor may do this. */
export async function findChangeableMember(
  tx: Transaction,
  actor: Member,
  action: 'remove' | 'changeRole' | 'makeOwner' | 'leave',
  userId: string,
) {
  const where = { tenantId_userId: { tenantId: actor.tenantId, userId } }
  const member = await tx.membership.findUniqueOrThrow({ where, include: { role: true } })
  assertAllowed(memberRules.for(actor.standing), action, member)
  return where
}
