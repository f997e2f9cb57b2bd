import type { FeatureMenuEntry } from '~/features/foundation/tenant'

const entry: FeatureMenuEntry = (t) => ({
  order: 20,
  path: '/billing',
  icon: 'i-lucide-credit-card',
  label: t('billing.title'),
  description: t('billing.description'),
  permission: 'billing.view',
})

export default entry
