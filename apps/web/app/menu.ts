import { inOrder } from '~/common/extensions'
import type { FeatureMenuEntry, MenuEntry } from '~/features/foundation/tenant'
import { useCurrentTenant } from '~/features/foundation/tenant'

const files = import.meta.glob<FeatureMenuEntry>('./features/*/*/menu.ts', {
  eager: true,
  import: 'default',
})

/** The tenant's sections, for the sidebar and the dashboard. */
export function useMenu() {
  const { t } = useI18n()
  const { can } = useCurrentTenant()

  const entries = (): MenuEntry[] => [
    // Each feature's menu.ts is found by its place.
    ...Object.values(files).map((entry) => entry(t)),
  ]

  return computed(() =>
    inOrder(entries()).filter(({ permission }) => !permission || can(permission)),
  )
}
