import type { AdminMenu } from '~/features/foundation/back-office'

const entries: AdminMenu = (t) => [
  {
    order: 40,
    path: '/operations',
    permission: 'operations.view',
    icon: 'i-lucide-activity',
    label: t('admin.operations.title'),
  },
]

export default entries
