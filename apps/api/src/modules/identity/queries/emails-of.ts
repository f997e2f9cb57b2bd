import { spellingsOf } from '@repo/contracts'
import type { Transaction } from '#platform/database'
import type { User } from '#prisma'

/**
 * Every email address that has been the user's, in each spelling. A former one may have passed to someone else, so it
 * comes with the time `before` which it was theirs. One that was never verified may never have been.
 */
export async function emailsOf(
  system: Transaction,
  user: User,
): Promise<{ email: string; before?: Date }[]> {
  const former = await system.formerEmail.findMany({ where: { userId: user.id } })
  return [
    ...(user.emailVerifiedAt ? [{ email: user.email }] : []),
    ...former.map(({ email, usedUntil }) => ({ email, before: usedUntil })),
  ].flatMap((own) => spellingsOf(own.email).map((email) => ({ ...own, email })))
}
