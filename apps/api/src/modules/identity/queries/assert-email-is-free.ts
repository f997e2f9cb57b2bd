import type { Transaction } from '#platform/database'
import { InvalidInput } from '#platform/errors'
import { accountsAt } from './accounts-at.ts'

/** The unique index sees only one spelling. */
export async function assertEmailIsFree(system: Transaction, email: string): Promise<void> {
  if ((await accountsAt(system, email)).length > 0)
    throw new InvalidInput('email', 'validation.emailTaken')
}
