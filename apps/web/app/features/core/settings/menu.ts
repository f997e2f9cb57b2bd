import type { FeatureMenuEntry } from '~/features/foundation/tenant'

const entry: FeatureMenuEntry = (t) => ({
  order: 40,
  path: '/settings',
  icon: 'i-lucide-settings',
  label: t('settings.title'),
  description: t('settings.description'),
  permission: 'settings.view',
})

export default entry
