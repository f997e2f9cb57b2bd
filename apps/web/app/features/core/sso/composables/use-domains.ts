import { routes } from '@repo/contracts'
import { useAction } from '~/common/composables/use-action'
import { useForm } from '~/common/composables/use-form'
import {
  useAuthenticatedAsyncData,
  useRefreshAuthenticatedData,
} from '~/features/foundation/tenant'
import { useSsoApi } from '../api/use-sso-api'

const KEY = 'sso:domains'

export function useDomains() {
  const api = useSsoApi()
  const { data, error, refresh } = useAuthenticatedAsyncData(KEY, api.listDomains)
  const form = useForm({
    schema: routes.addEmailDomain.body,
    initial: () => ({ domain: '' }),
    async submit({ domain }): Promise<void> {
      await api.addDomain(domain)
      form.reset()
      await refresh()
    },
  })

  return { domains: data, error, refresh, form }
}

export function useDomainActions(id: string) {
  const api = useSsoApi()
  const refresh = useRefreshAuthenticatedData()
  const refreshing = <Input extends unknown[]>(change: (...input: Input) => Promise<unknown>) =>
    reactive(useAction((...input: Input) => change(...input).then(() => refresh(KEY))))

  return {
    verify: refreshing(() => api.verifyDomain(id)),
    update: refreshing((usesSso: boolean) => api.updateDomain(id, usesSso)),
    remove: refreshing(() => api.removeDomain(id)),
  }
}
