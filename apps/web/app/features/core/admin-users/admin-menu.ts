import type { AdminMenu } from '~/features/foundation/back-office'

const entries: AdminMenu = (t) => [
  {
    order: 30,
    path: '/users',
    permission: 'users.view',
    icon: 'i-lucide-users',
    label: t('admin.users.title'),
  },
]

export default entries
