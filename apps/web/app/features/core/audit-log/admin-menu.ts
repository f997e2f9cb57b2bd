import type { AdminMenu } from '~/features/foundation/back-office'

const entries: AdminMenu = (t) => [
  {
    order: 50,
    path: '/audit-log',
    permission: 'audit.view',
    icon: 'i-lucide-scroll-text',
    label: t('audit.title'),
  },
]

export default entries
