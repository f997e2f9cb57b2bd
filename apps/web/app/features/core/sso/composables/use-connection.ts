import { routes, type SsoConnection } from '@repo/contracts'
import { useAction } from '~/common/composables/use-action'
import { useForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import {
  useAuthenticatedAsyncData,
  useRefreshAuthenticatedData,
} from '~/features/foundation/tenant'
import { useSsoApi } from '../api/use-sso-api'

export const SETUP = 'sso:setup'

export function useSsoSetup() {
  return useAuthenticatedAsyncData(SETUP, useSsoApi().get)
}

export function useSsoTest() {
  const api = useSsoApi()
  return useAction(async () => (location.href = (await api.test()).url))
}

export function useDisconnect() {
  const api = useSsoApi()
  const refresh = useRefreshAuthenticatedData()
  return useAction(() => api.disconnect().then(() => refresh(SETUP)))
}

export function useRulesForm(connection: () => SsoConnection) {
  const api = useSsoApi()
  const refresh = useRefreshAuthenticatedData()
  const notify = useNotify()
  const { t } = useI18n()

  const form = useForm({
    schema: routes.updateSso.body,
    initial: () => ({
      allowsJoining: connection().allowsJoining,
      defaultRoleId: connection().defaultRoleId,
      isRequired: connection().isRequired,
      idAttribute: connection().idAttribute ?? '',
      emailAttribute: connection().emailAttribute ?? '',
      nameAttribute: connection().nameAttribute ?? '',
    }),
    async submit(data): Promise<void> {
      await api.update(data)
      await refresh(SETUP)
      form.reset()
      notify.success(t('sso.saved'))
    },
  })
  watch(connection, () => form.isDirty || form.reset())
  return form
}
