import { Injectable } from '@nestjs/common'
import type { Transaction } from '#platform/database'

/** For erasing an account: the invitations to an address, in every tenant. */
@Injectable()
export class ForgetInvitee {
  /** Takes a system transaction. */
  async within(tx: Transaction, email: string, before?: Date): Promise<void> {
    await tx.invitation.deleteMany({ where: { email, createdAt: { lt: before } } })
  }
}
