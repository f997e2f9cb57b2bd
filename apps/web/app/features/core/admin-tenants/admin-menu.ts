import type { AdminMenu } from '~/features/foundation/back-office'

const entries: AdminMenu = (t) => [
  {
    order: 20,
    path: '/tenants',
    permission: 'tenants.view',
    icon: 'i-lucide-building-2',
    label: t('admin.tenants.title'),
  },
]

export default entries
