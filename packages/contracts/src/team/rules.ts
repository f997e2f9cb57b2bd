import { builtInRoles, permissions, permissionsOfBuiltInRole } from '../access/permissions.ts'
import type { BuiltInRole } from '../access/permissions.ts'
import { defineRules, type Conditions, type RuleActor } from '../access/rules.ts'

/** A built-in role takes its permissions from code, whatever is listed here. */
export interface RoleFacts {
  builtIn: BuiltInRole | null
  permissions: string[]
}

export const memberRules = defineRules<
  { userId: string; role: RoleFacts },
  'remove' | 'changeRole' | 'makeOwner' | 'leave'
>(({ can, cannot }, actor) => {
  if (actor.can('team.remove')) can('remove')
  if (actor.can('roles.manage') || actor.can('team.manage')) can('changeRole')
  // A transfer grants every permission of an owner, so it takes them all.
  if (permissionsOfBuiltInRole('owner').every((permission) => actor.can(permission)))
    can('makeOwner')

  can('leave', { userId: actor.userId })
  cannot('leave', { role: { is: oneOf(['owner']) } }, 'OWNER_CANNOT_LEAVE')

  const all = ['remove', 'changeRole', 'makeOwner'] as const
  cannot([...all], { role: { is: holdsMoreThan(actor) } }, 'PERMISSION_NOT_HELD')
  cannot([...all], { role: { is: oneOf(['owner']) } }, 'CANNOT_CHANGE_OWNER')
  cannot([...all], { userId: actor.userId }, 'CANNOT_CHANGE_SELF')
})

/** To `narrow` a role is to take a permission from it, and so from those who have it. */
export const roleRules = defineRules<RoleFacts, 'grant' | 'narrow'>(({ can, cannot }, actor) => {
  can(['grant', 'narrow'])
  cannot(['grant', 'narrow'], holdsMoreThan(actor), 'PERMISSION_NOT_HELD')
  cannot('grant', oneOf(['owner']), 'CANNOT_ASSIGN_OWNER')
})

function holdsMoreThan(actor: RuleActor): Conditions<RoleFacts> {
  const lacking = permissions.filter((permission) => !actor.can(permission))
  const higher = builtInRoles.filter((role) =>
    permissionsOfBuiltInRole(role).some((permission) => lacking.includes(permission)),
  )
  return { OR: [oneOf(higher), { permissions: { hasSome: lacking } }] }
}

/** In SQL a comparison with NULL is neither true nor false, and so would hide a custom role. */
function oneOf(roles: BuiltInRole[]): Conditions<RoleFacts> {
  return { builtIn: { not: null, in: roles } }
}
