import { declared, type Declared } from '../feature/declared.ts'
import { staffRoles, type StaffRole } from '../feature/define-feature.ts'

/** A feature declares its own in its `feature.ts`. */
const own = ['operations.view', 'operations.replay'] as const

export type AdminPermission = (typeof own)[number] | Declared<'adminPermissions'>

/** What the back office's routes ask for. */
export const adminPermissions = [...declared.adminPermissions, ...own] as AdminPermission[]

export { staffRoles, type StaffRole }
export const platformRoles = ['admin', ...staffRoles] as const
export type PlatformRole = (typeof platformRoles)[number]

/** `admin` holds everything. A feature gives the other roles theirs in its `feature.ts`. */
export function permissionsOfPlatformRole(role: PlatformRole | null): AdminPermission[] {
  if (role === null) return []
  if (role === 'admin') return adminPermissions
  const given = declared.staffPermissions.flatMap((byRole) => byRole[role] ?? [])
  return adminPermissions.filter((permission) => given.includes(permission))
}
