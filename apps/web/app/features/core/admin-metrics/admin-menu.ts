import type { AdminMenu } from '~/features/foundation/back-office'

const entries: AdminMenu = (t) => [
  {
    order: 10,
    path: '',
    permission: 'metrics.view',
    icon: 'i-lucide-chart-column',
    label: t('admin.overview.title'),
  },
]

export default entries
