import { useAction } from '~/common/composables/use-action'
import { useNotify } from '~/common/composables/use-notify'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { useScimApi } from '../api/use-scim-api'

export function useScimTokens() {
  const api = useScimApi()
  const { data, error, refresh } = useAuthenticatedAsyncData('scim:tokens', api.listTokens)
  const created = ref<{ token: string; baseUrl: string }>()

  const create = useAction(async () => {
    created.value = await api.createToken()
    await refresh()
  })
  const revoke = useAction((id: string) => api.revokeToken(id).then(() => refresh()))

  return {
    tokens: data,
    error,
    refresh,
    created,
    create: reactive(create),
    revoke: reactive(revoke),
  }
}

export function useScimGroups() {
  const api = useScimApi()
  const notify = useNotify()
  const page = ref(1)
  const { data, error, refresh } = useAuthenticatedAsyncData(
    'scim:groups',
    () => api.listGroups(page.value),
    { watch: [page] },
  )

  async function map(id: string, roleId: string | null) {
    await api.mapGroup(id, roleId).catch(notify.failure)
    await refresh()
  }
  return { groups: data, page, error, refresh, map }
}
