import type { AdminPermission, PlatformRole } from '../access/admin-permissions.ts'
import { defineRules } from '../access/rules.ts'

export const adminUserRules = defineRules<
  { id: string; platformRole: PlatformRole | null; disabledAt: Date | null },
  'impersonate' | 'setRole' | 'disable' | 'resetMfa',
  AdminPermission
>(({ can, cannot }, actor) => {
  if (actor.can('users.impersonate')) can('impersonate')
  if (actor.can('users.update')) can(['setRole', 'disable', 'resetMfa'])

  cannot('impersonate', { platformRole: { not: null } }, 'CANNOT_IMPERSONATE')
  cannot('impersonate', { disabledAt: { not: null } }, 'CANNOT_IMPERSONATE')
  cannot(['disable', 'resetMfa'], { id: actor.userId }, 'CANNOT_CHANGE_SELF')
})
