import { platformRoles, routes } from '@repo/contracts'
import { useAdminList } from '~/features/foundation/back-office'
import { useAdminUsersApi } from '../api/use-admin-users-api'

export function useUsers() {
  const { t } = useI18n()

  return useAdminList({
    key: 'admin:users',
    schema: routes.listAdminUsers.query,
    defaultSort: '-created_at',
    filters: () => [
      {
        name: 'status',
        label: t('admin.fields.status'),
        anyLabel: t('admin.list.anyStatus'),
        options: [
          { value: 'platform_admin', label: t('admin.users.platformAdmin') },
          { value: 'disabled', label: t('admin.users.disabled') },
        ],
      },
      {
        name: 'platformRole',
        label: t('admin.users.platformRole'),
        anyLabel: t('admin.users.anyRole'),
        options: platformRoles.map((value) => ({ value, label: t(`admin.users.roles.${value}`) })),
      },
      { name: 'tenantId', kind: 'id', label: t('admin.list.oneTenant') },
    ],
    load: useAdminUsersApi().listUsers,
  })
}
