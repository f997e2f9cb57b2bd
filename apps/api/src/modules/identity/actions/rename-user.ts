import { Injectable } from '@nestjs/common'
import type { Transaction } from '#platform/database'
import type { User } from '#prisma'
import { lockCredentials } from '../infrastructure/credentials-lock.ts'
import { assertEmailIsFree } from '../queries/assert-email-is-free.ts'

/** For an account whose details a tenant's directory keeps. The caller vouches for the email address. */
@Injectable()
export class RenameUser {
  async within(
    tx: Transaction,
    user: User,
    { name, email }: { name: string; email: string },
  ): Promise<void> {
    const userId = user.id
    if (email !== user.email) {
      await lockCredentials(tx, userId)
      await assertEmailIsFree(tx, email)
      await tx.formerEmail.createMany({ data: { userId, email: user.email }, skipDuplicates: true })
      await tx.linkToken.deleteMany({ where: { userId } })
    }
    await tx.user.update({ where: { id: userId }, data: { name, email } })
    await tx.tenantAuthor.updateMany({ where: { id: userId }, data: { name } })
  }
}
