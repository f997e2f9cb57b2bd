import type { AdminMenu } from '~/features/foundation/back-office'

const entries: AdminMenu = (t) => [
  {
    order: 60,
    group: 'catalog',
    path: '/plans',
    permission: 'plans.view',
    icon: 'i-lucide-tags',
    label: t('admin.plans.title'),
  },
  {
    order: 70,
    group: 'catalog',
    path: '/products',
    permission: 'products.view',
    icon: 'i-lucide-package',
    label: t('admin.products.title'),
  },
  {
    order: 80,
    group: 'catalog',
    path: '/features',
    permission: 'features.view',
    icon: 'i-lucide-list-checks',
    label: t('admin.features.title'),
  },
  {
    order: 90,
    group: 'catalog',
    path: '/currencies',
    permission: 'currencies.view',
    icon: 'i-lucide-coins',
    label: t('admin.currencies.title'),
  },
]

export default entries
