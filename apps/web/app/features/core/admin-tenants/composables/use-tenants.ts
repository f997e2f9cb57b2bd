import { routes, tenantStatus } from '@repo/contracts'
import { useAdminList } from '~/features/foundation/back-office'
import { useAdminTenantsApi } from '../api/use-admin-tenants-api'

export function useTenants() {
  const { t } = useI18n()

  return useAdminList({
    key: 'admin:tenants',
    schema: routes.listAdminTenants.query,
    defaultSort: '-created_at',
    filters: () => [
      {
        name: 'status',
        label: t('admin.fields.status'),
        anyLabel: t('admin.list.anyStatus'),
        options: tenantStatus.options.map((value) => ({
          value,
          label: t(`admin.tenants.status.${value}`),
        })),
      },
    ],
    load: useAdminTenantsApi().listTenants,
  })
}
