import { declared, type Declared } from '../feature/declared.ts'
import { builtInRoles, type BuiltInRole } from '../feature/define-feature.ts'

export { builtInRoles, type BuiltInRole }

const owner = ['owner'] as const
const admins = ['owner', 'admin'] as const
/** @public */
export const everyone = builtInRoles

/** The permissions over the tenant itself. A feature declares its own in its `feature.ts`. */
const holders = {
  'tenant.update': admins,
  'tenant.delete': owner,
  'settings.view': admins,
} satisfies Record<`${string}.${string}`, readonly BuiltInRole[]>

export type Permission = keyof typeof holders | Declared<'permissions'>

const allHolders: Record<string, readonly BuiltInRole[]> = { ...holders, ...declared.permissions }

export const permissions = Object.keys(allHolders) as Permission[]

export function permissionsOfBuiltInRole(role: BuiltInRole): Permission[] {
  return permissions.filter((permission) => allHolders[permission]?.includes(role))
}
