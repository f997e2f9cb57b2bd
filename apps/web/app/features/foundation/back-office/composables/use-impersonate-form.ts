import { routes } from '@repo/contracts'
import { useForm } from '~/common/composables/use-form'
import { useAccount } from '~/features/foundation/auth'
import { useBackOfficeApi } from '../api/use-back-office-api'

export function useImpersonateForm(userId: string, tenantId = '') {
  const api = useBackOfficeApi()
  const { reload } = useAccount()

  return useForm({
    schema: routes.startImpersonation.body.omit({ userId: true }),
    initial: () => ({ tenantId, reason: '' }),
    async submit(data) {
      await api.impersonate({ ...data, userId })
      await reload()
    },
  })
}
