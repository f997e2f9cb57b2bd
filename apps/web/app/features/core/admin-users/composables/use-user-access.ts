import type { AdminUser, UpdateAdminUserData } from '@repo/contracts'
import { useAction } from '~/common/composables/use-action'
import { useNotify } from '~/common/composables/use-notify'
import { useAccount } from '~/features/foundation/auth'
import { useRefreshAuthenticatedData } from '~/features/foundation/tenant'
import { useAdminUsersApi } from '../api/use-admin-users-api'

const changes = {
  disable: { isDisabled: true },
  enable: { isDisabled: false },
  grant: { isPlatformAdmin: true },
  revoke: { isPlatformAdmin: false },
} satisfies Record<string, UpdateAdminUserData>

export type AccessChange = keyof typeof changes

export function useUserAccess(user: AdminUser, change: AccessChange, onDone: () => void) {
  const api = useAdminUsersApi()
  const { account, reload } = useAccount()
  const refresh = useRefreshAuthenticatedData()
  const localePath = useLocalePath()
  const notify = useNotify()
  const { t } = useI18n()

  return useAction(async () => {
    await api.updateUser(user.id, changes[change])
    notify.success(t('admin.users.changed', { name: user.name }))
    onDone()
    if (user.id !== account.value?.user.id) return refresh('admin:users')

    // An admin has stepped down, and the back office is no longer theirs.
    await reload()
    await navigateTo(localePath('/dashboard'))
  })
}
