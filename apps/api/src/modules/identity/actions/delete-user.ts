import { Injectable } from '@nestjs/common'
import type { Transaction } from '#platform/database'
import { emit } from '#platform/events'
import { assertNotLastAdmin } from '../infrastructure/last-admin.ts'

/** Credentials, sign-ins and memberships go with the user's row, by their foreign keys. */
@Injectable()
export class DeleteUser {
  async within(tx: Transaction, userId: string): Promise<void> {
    await assertNotLastAdmin(tx, userId)
    await emit(tx, 'user.erased', { userId })
    await tx.user.delete({ where: { id: userId } })
  }
}
