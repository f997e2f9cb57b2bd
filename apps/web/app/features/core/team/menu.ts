import type { FeatureMenuEntry } from '~/features/foundation/tenant'

const entry: FeatureMenuEntry = (t) => ({
  order: 10,
  path: '/team',
  icon: 'i-lucide-users',
  label: t('team.title'),
  description: t('team.description'),
})

export default entry
