import { Injectable } from '@nestjs/common'
import { adminUserRules, type PlatformRole, type UpdateAdminUserData } from '@repo/contracts'
import { Config } from '#platform/config'
import { SystemDatabase, type Transaction } from '#platform/database'
import { assertAllowed, InvalidInput, Refusal } from '#platform/errors'
import { emit } from '#platform/events'
import type { User } from '#prisma'
import { isFresh } from '../domain/lifetimes.ts'
import { asStaff, platformRoleOf, roleColumns, withPlatformRole } from '../domain/platform-role.ts'
import type { SignedInUser } from '../domain/signed-in-user.ts'
import { lockCredentials } from '../infrastructure/credentials-lock.ts'
import { assertNotLastAdmin } from '../infrastructure/last-admin.ts'
import { RevokeAccess } from './revoke-access.ts'

/** What a platform admin decides about an account. */
@Injectable()
export class SetUserAccess {
  constructor(
    private readonly config: Config,
    private readonly system: SystemDatabase,
    private readonly revokeAccess: RevokeAccess,
  ) {}

  run(admin: SignedInUser, id: string, wanted: UpdateAdminUserData): Promise<void> {
    return this.system.transaction(async (tx) => {
      await lockCredentials(tx, id)
      const user = withPlatformRole(await tx.user.findUniqueOrThrow({ where: { id } }))
      const { isDisabled } = wanted
      const role = roleAfter(user, wanted)

      if (isDisabled || !roleColumns(role).isPlatformAdmin) await assertNotLastAdmin(tx, id)
      if (isDisabled) assertAllowed(adminUserRules.for(asStaff(admin)), 'disable', user)

      // Enabling someone who has a role hands that role back.
      const isEnabling = isDisabled === false && user.disabledAt !== null
      const isGrant = role !== null && (role !== user.platformRole || isEnabling)
      if (isGrant && this.config.env.REQUIRE_STEP_UP && !isFresh(admin)) {
        throw new Refusal('FRESH_SIGN_IN_REQUIRED')
      }

      if (role !== user.platformRole) await this.setRole(tx, user, role)
      if (isDisabled && !user.disabledAt) await this.disable(tx, id)
      if (isEnabling) await enable(tx, id)
    })
  }

  private async setRole(tx: Transaction, user: User, role: PlatformRole | null) {
    // Anyone may have registered an address that was never verified.
    if (role && !user.emailVerifiedAt) throw new Refusal('USER_NOT_VERIFIED')

    const [userId, data] = [user.id, roleColumns(role)]
    await this.revokeAccess.within(tx, { cause: 'platformRoleChange', userId })
    await tx.user.update({ where: { id: userId }, data })

    if (data.isPlatformAdmin) return emit(tx, 'user.admin_granted', { userId })
    if (user.isPlatformAdmin) await emit(tx, 'user.admin_revoked', { userId })
    if (data.staffRole !== user.staffRole) {
      await emit(tx, 'user.platform_role_changed', { userId, platformRole: role })
    }
  }

  private async disable(tx: Transaction, userId: string) {
    await this.revokeAccess.within(tx, { cause: 'disabling', userId })
    await tx.user.update({ where: { id: userId }, data: { disabledAt: new Date() } })
    await emit(tx, 'user.disabled', { userId })
  }
}

function roleAfter(user: User, wanted: UpdateAdminUserData): PlatformRole | null {
  const { platformRole, isPlatformAdmin } = wanted
  if (platformRole !== undefined) {
    if (
      isPlatformAdmin === undefined ||
      isPlatformAdmin === roleColumns(platformRole).isPlatformAdmin
    )
      return platformRole
    throw new InvalidInput('platformRole', 'validation.rolesDisagree')
  }
  return platformRoleOf({ ...user, isPlatformAdmin: isPlatformAdmin ?? user.isPlatformAdmin })
}

async function enable(tx: Transaction, id: string) {
  await tx.user.update({ where: { id }, data: { disabledAt: null } })
  await emit(tx, 'user.enabled', { userId: id })
}
