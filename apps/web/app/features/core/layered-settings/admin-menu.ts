import type { AdminMenu } from '~/features/foundation/back-office'

const entries: AdminMenu = (t) => [
  {
    order: 60,
    path: '/settings',
    permission: 'platform_settings.manage',
    icon: 'i-lucide-sliders-horizontal',
    label: t('layeredSettings.adminTitle'),
  },
]

export default entries
