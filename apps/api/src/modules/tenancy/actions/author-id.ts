import type { Transaction } from '#platform/database'
import type { Member } from '../domain/member.ts'

/**
 * The value for a row's `authorId`, whose relation is to `TenantAuthor`.
 * @public
 */
export async function authorIdOf(tx: Transaction, { userId: id }: Member): Promise<string> {
  const { name } = await tx.user.findUniqueOrThrow({ where: { id }, select: { name: true } })
  await tx.tenantAuthor.createMany({ data: { id, name }, skipDuplicates: true })
  return id
}
