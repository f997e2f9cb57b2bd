import { permissionsOfPlatformRole, type User } from '@repo/contracts'
import { inOrder } from '~/common/extensions'
import { useSession } from '~/features/foundation/auth'
import type { AdminMenu } from '~/features/foundation/back-office'

const files = import.meta.glob<AdminMenu>('./features/*/*/admin-menu.ts', {
  eager: true,
  import: 'default',
})

/** The back office's sections, each with whether this user may open it. */
export function adminSections(user: User | undefined, t = (key: string) => key) {
  const held = permissionsOfPlatformRole(user?.platformRole ?? null)

  return inOrder(Object.values(files).flatMap((menu) => menu(t))).map((entry) => ({
    ...entry,
    isOpen: entry.permission ? held.includes(entry.permission) : user?.isPlatformAdmin,
  }))
}

/** Those that the user may open, in groups. */
export function useAdminMenu() {
  const { t } = useI18n()
  const { account } = useSession()

  return computed(() => {
    const entries = adminSections(account.value?.user, t).filter(({ isOpen }) => isOpen)
    const groups = new Set(entries.map(({ group }) => group))
    return [...groups].map((name) => entries.filter(({ group }) => group === name))
  })
}
