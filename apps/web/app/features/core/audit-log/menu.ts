import type { FeatureMenuEntry } from '~/features/foundation/tenant'

const entry: FeatureMenuEntry = (t) => ({
  order: 30,
  path: '/audit-log',
  icon: 'i-lucide-scroll-text',
  label: t('audit.title'),
  description: t('audit.description'),
  permission: 'settings.view',
})

export default entry
