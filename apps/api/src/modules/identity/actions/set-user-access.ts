import { Injectable } from '@nestjs/common'
import type { UpdateAdminUserData } from '@repo/contracts'
import { SystemDatabase, type Transaction } from '#platform/database'
import { Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import type { User } from '#prisma'
import type { SignedInUser } from '../domain/signed-in-user.ts'
import { lockCredentials } from '../infrastructure/credentials-lock.ts'
import { endImpersonationsAround } from '../infrastructure/impersonations.ts'
import { assertNotLastAdmin } from '../infrastructure/last-admin.ts'

/** What a platform admin decides about an account. */
@Injectable()
export class SetUserAccess {
  constructor(private readonly system: SystemDatabase) {}

  run(admin: SignedInUser, id: string, wanted: UpdateAdminUserData): Promise<void> {
    return this.system.transaction(async (tx) => {
      await lockCredentials(tx, id)
      const user = await tx.user.findUniqueOrThrow({ where: { id } })
      const { isDisabled, isPlatformAdmin = user.isPlatformAdmin } = wanted
      if (isDisabled || !isPlatformAdmin) await assertNotLastAdmin(tx, id)
      if (isDisabled && id === admin.userId) throw new Refusal('CANNOT_CHANGE_SELF')

      if (isPlatformAdmin !== user.isPlatformAdmin) await setAdmin(tx, user, isPlatformAdmin)
      if (isDisabled && !user.disabledAt) await disable(tx, id)
      if (isDisabled === false && user.disabledAt) await enable(tx, id)
    })
  }
}

async function setAdmin(tx: Transaction, { id, emailVerifiedAt }: User, isPlatformAdmin: boolean) {
  // Anyone may have registered an address that was never verified.
  if (isPlatformAdmin && !emailVerifiedAt) throw new Refusal('USER_NOT_VERIFIED')
  await endImpersonationsAround(tx, id)
  await tx.user.update({ where: { id }, data: { isPlatformAdmin } })
  await emit(tx, isPlatformAdmin ? 'user.admin_granted' : 'user.admin_revoked', { userId: id })
}

async function disable(tx: Transaction, id: string) {
  await endImpersonationsAround(tx, id)
  await tx.user.update({
    where: { id },
    data: { disabledAt: new Date(), credentialsVersion: { increment: 1 } },
  })
  await tx.session.deleteMany({ where: { userId: id } })
  await tx.linkToken.deleteMany({ where: { userId: id } })
  await emit(tx, 'user.disabled', { userId: id })
}

async function enable(tx: Transaction, id: string) {
  await tx.user.update({ where: { id }, data: { disabledAt: null } })
  await emit(tx, 'user.enabled', { userId: id })
}
