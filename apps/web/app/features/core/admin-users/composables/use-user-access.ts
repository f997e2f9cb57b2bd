import { routes, type AdminUser, type UpdateAdminUserData } from '@repo/contracts'
import { useAction } from '~/common/composables/use-action'
import { useForm, useMappedForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useAccount } from '~/features/foundation/auth'
import { useRefreshAuthenticatedData } from '~/features/foundation/tenant'
import { useAdminUsersApi } from '../api/use-admin-users-api'

export type AccessChange = 'disable' | 'enable'

export function useUserAccess(user: AdminUser, change: AccessChange, onDone: () => void) {
  const update = useUpdateUser(user, onDone)
  return useAction(() => update({ isDisabled: change === 'disable' }))
}

export function usePlatformRoleForm(user: AdminUser, onDone: () => void) {
  return useMappedForm({
    schema: routes.updateAdminUser.body,
    initial: () => ({ platformRole: user.platformRole ?? ('none' as const) }),
    toBody: ({ platformRole }) => ({ platformRole: platformRole === 'none' ? null : platformRole }),
    submit: useUpdateUser(user, onDone),
  })
}

export function useResetMfaForm(user: AdminUser, onDone: () => void) {
  const api = useAdminUsersApi()
  const notify = useNotify()
  const { t } = useI18n()

  return useForm({
    schema: routes.resetMfa.body,
    initial: () => ({ reason: '' }),
    async submit(data) {
      await api.resetMfa(user.id, data)
      notify.success(t('admin.users.changed', { name: user.name }))
      onDone()
    },
  })
}

function useUpdateUser(user: AdminUser, onDone: () => void) {
  const api = useAdminUsersApi()
  const { account, reload } = useAccount()
  const refresh = useRefreshAuthenticatedData()
  const localePath = useLocalePath()
  const notify = useNotify()
  const { t } = useI18n()

  return async (changes: UpdateAdminUserData) => {
    const { isPlatformAdmin } = await api.updateUser(user.id, changes)
    notify.success(t('admin.users.changed', { name: user.name }))
    onDone()
    if (user.id !== account.value?.user.id || isPlatformAdmin) return refresh('admin:users')

    // An admin has stepped down, and this page may no longer be theirs.
    await reload()
    await navigateTo(localePath('/dashboard'))
  }
}
