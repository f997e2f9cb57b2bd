import type { Transaction } from '#platform/database'
import type { User } from '#prisma'

interface OwnEmail {
  email: string
  /** Set where another account has the address now, so that only older records are this user's. */
  before?: Date
}

/** Every email address that has been the user's. One that was never verified may be someone else's. */
export async function emailsOf(system: Transaction, user: User): Promise<OwnEmail[]> {
  const former = await system.formerEmail.findMany({ where: { userId: user.id } })
  const taken = await system.user.findMany({
    where: { id: { not: user.id }, email: { in: former.map(({ email }) => email) } },
  })

  return [
    ...(user.emailVerifiedAt ? [{ email: user.email }] : []),
    ...former.map(({ email, usedUntil }) =>
      taken.some((other) => other.email === email) ? { email, before: usedUntil } : { email },
    ),
  ]
}
