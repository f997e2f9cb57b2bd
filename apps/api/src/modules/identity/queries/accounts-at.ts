import { spellingsOf } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import type { User } from '#prisma'

/**
 * The account at an email address, however its domain is spelt. There may be two, from before the
 * spellings were one address: then the one with this very spelling comes first.
 */
export async function accountsAt(system: Transaction, email: string): Promise<User[]> {
  const users = await system.user.findMany({ where: { email: { in: spellingsOf(email) } } })
  return users.sort((a, b) => Number(b.email === email) - Number(a.email === email))
}
