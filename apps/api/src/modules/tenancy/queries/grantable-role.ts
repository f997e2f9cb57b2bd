import { roleRules } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import { assertAllowed, InvalidInput } from '#platform/errors'
import type { Role } from '#prisma'
import type { Member } from '../domain/member.ts'

/** A role of this tenant that the actor may give to someone. Ownership is only ever transferred. */
export async function findGrantableRole(tx: Transaction, actor: Member, id: string): Promise<Role> {
  const role = await tx.role.findUnique({ where: { id } })
  if (!role) throw new InvalidInput('roleId', 'validation.unknownRole')
  assertAllowed(roleRules.for(actor), 'grant', role)
  return role
}
