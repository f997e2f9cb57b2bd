import { routes } from '@repo/contracts'
import { useForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useCommand, useQueuedCommand } from '~/features/foundation/back-office'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { useAdminTenantsApi } from '../api/use-admin-tenants-api'

export function useTenant(id: string) {
  const api = useAdminTenantsApi()
  const notify = useNotify()
  const { t } = useI18n()
  const { data, error, refresh } = useAuthenticatedAsyncData(`admin:tenant:${id}`, () =>
    api.getTenant(id),
  )

  const isSuspending = ref(false)
  const suspendForm = useForm({
    schema: routes.suspendTenant.body,
    initial: () => ({ reason: '' }),
    async submit(body) {
      await api.suspend(id, body)
      isSuspending.value = false
      suspendForm.reset()
      notify.success(t('admin.tenants.suspended'))
      await refresh()
    },
  })

  return {
    tenant: data,
    error,
    refresh,
    isSuspending,
    suspendForm,
    restore: useCommand(() => api.restore(id), t('admin.tenants.restored'), refresh),
    reread: useQueuedCommand(() => api.reread(id), t('admin.tenants.rereading'), refresh),
  }
}
