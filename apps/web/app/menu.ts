import { inOrder } from '~/common/extensions'
import { useCurrentTenant, type FeatureMenuEntry } from '~/features/foundation/tenant'

const files = import.meta.glob<FeatureMenuEntry>('./features/*/*/menu.ts', {
  eager: true,
  import: 'default',
})

/** The tenant's sections, for the sidebar and the dashboard. */
export function useMenu() {
  const { t } = useI18n()
  const { can } = useCurrentTenant()

  return computed(() =>
    inOrder(Object.values(files).map((entry) => entry(t))).filter(
      ({ permission }) => !permission || can(permission),
    ),
  )
}
