import { Injectable } from '@nestjs/common'
import type { EraseAccountData } from '@repo/contracts'
import { forgetAddress, leaveNotesToTenants } from '#modules/audit'
import { StopBeforeErasure } from '#modules/billing'
import {
  AccountParts,
  AssertPassword,
  CredentialsLock,
  DeleteUser,
  emailsOf,
  isFresh,
} from '#modules/identity'
import type { SignedInUser } from '#modules/identity'
import { ForgetInvitee } from '#modules/team'
import { LeaveAllTenants } from '#modules/tenancy'
import { SystemDatabase } from '#platform/database'
import { Refusal } from '#platform/errors'

@Injectable()
export class EraseAccount {
  constructor(
    private readonly system: SystemDatabase,
    private readonly credentials: CredentialsLock,
    private readonly assertPassword: AssertPassword,
    private readonly stopBilling: StopBeforeErasure,
    private readonly leaveAllTenants: LeaveAllTenants,
    private readonly forgetInvitee: ForgetInvitee,
    private readonly deleteUser: DeleteUser,
    private readonly parts: AccountParts,
  ) {}

  async run(actor: SignedInUser, { password }: EraseAccountData): Promise<void> {
    const { userId } = actor
    if (password) await this.assertPassword.run(userId, password, 'password')
    else if (!isFresh(actor)) throw new Refusal('FRESH_SIGN_IN_REQUIRED')

    const billed = { where: { tenant: { ownerId: userId } }, orderBy: { tenantId: 'asc' } } as const
    const stopped = await this.system.client.billingAccount.findMany(billed)
    for (const account of stopped) await this.stopBilling.run(account)

    await this.credentials.hold(actor, async (tx, user) => {
      // A Checkout opened while Stripe was answering would bill a tenant that no longer exists.
      const isStopped = ({ tenantId, checkoutId }: (typeof stopped)[number]) =>
        stopped.some(
          (account) => account.tenantId === tenantId && account.checkoutId === checkoutId,
        )
      if (!(await tx.billingAccount.findMany(billed)).every(isStopped))
        throw new Refusal('OWNS_TENANT')

      for (const part of this.parts.all) await part.erase?.(tx, userId)
      await this.leaveAllTenants.within(tx, userId)
      await leaveNotesToTenants(tx, userId)
      for (const { email, before } of await emailsOf(tx, user)) {
        await this.forgetInvitee.within(tx, email, before)
        await forgetAddress(tx, email, before)
      }
      await this.deleteUser.within(tx, userId)
    })
  }
}
