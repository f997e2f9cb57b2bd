import type { FeatureMenuEntry } from '~/features/foundation/tenant'

export default ((t) => ({
  order: 35,
  path: '/webhooks',
  icon: 'i-lucide-webhook',
  label: t('webhooks.title'),
  description: t('webhooks.description'),
  permission: 'webhooks.manage',
})) satisfies FeatureMenuEntry
