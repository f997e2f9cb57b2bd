import { routes } from '@repo/contracts'
import { useForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useOnward, useSession } from '~/features/foundation/auth'
import { useTenantApi } from '../api/use-tenant-api'

export function useCreateTenantForm() {
  const api = useTenantApi()
  const { account, begin } = useSession()
  const { proceed } = useOnward()
  const notify = useNotify()
  const { t } = useI18n()

  return useForm({
    schema: routes.createTenant.body,
    initial: () => ({ name: '' }),
    async submit(data) {
      const tenant = { ...(await api.create(data)), requiresSso: false }
      if (account.value) begin({ ...account.value, tenants: [...account.value.tenants, tenant] })
      notify.success(t('tenant.created'))
      await proceed(`/${tenant.slug}/onboarding`)
    },
  })
}
