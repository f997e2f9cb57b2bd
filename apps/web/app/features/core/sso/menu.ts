import type { FeatureMenuEntry } from '~/features/foundation/tenant'

export default ((t) => ({
  order: 36,
  path: '/sso',
  icon: 'i-lucide-building-2',
  label: t('sso.title'),
  description: t('sso.description'),
  permission: 'sso.manage',
})) satisfies FeatureMenuEntry
