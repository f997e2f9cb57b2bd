import { permissionsOfPlatformRole } from '@repo/contracts'
import type { AdminPermission, PlatformRole, RuleActor, StaffRole } from '@repo/contracts'

interface RoleColumns {
  isPlatformAdmin: boolean
  staffRole?: StaffRole | null
}

export function platformRoleOf({
  isPlatformAdmin,
  staffRole = null,
}: RoleColumns): PlatformRole | null {
  return isPlatformAdmin ? 'admin' : staffRole
}

export function roleColumns(role: PlatformRole | null): Required<RoleColumns> {
  return { isPlatformAdmin: role === 'admin', staffRole: role === 'admin' ? null : role }
}

export function withPlatformRole<Row extends RoleColumns>(user: Row) {
  return { ...user, platformRole: platformRoleOf(user) }
}

/** A user as the back office's rules see them. */
export function asStaff(user: RoleColumns & { userId: string }): RuleActor<AdminPermission> {
  const held = permissionsOfPlatformRole(platformRoleOf(user))
  return { userId: user.userId, can: (permission) => held.includes(permission) }
}
