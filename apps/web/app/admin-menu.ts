import { inOrder } from '~/common/extensions'
import type { AdminMenu } from '~/features/foundation/back-office'

const files = import.meta.glob<AdminMenu>('./features/*/*/admin-menu.ts', {
  eager: true,
  import: 'default',
})

/** The back office's sections, in groups. */
export function useAdminMenu() {
  const { t } = useI18n()

  return computed(() => {
    const entries = inOrder(Object.values(files).flatMap((menu) => menu(t)))
    const groups = new Set(entries.map(({ group }) => group))
    return [...groups].map((name) => entries.filter(({ group }) => group === name))
  })
}
