import { useAction } from '~/common/composables/use-action'
import { useNotify } from '~/common/composables/use-notify'
import { useCurrentTenant, useRefreshAuthenticatedData } from '~/features/foundation/tenant'
import { useWebhooksApi } from '../api/use-webhooks-api'

export function useEndpointActions(id: string) {
  const api = useWebhooksApi()
  const refresh = useRefreshAuthenticatedData()
  const notify = useNotify()
  const { tenantPath } = useCurrentTenant()
  const isRotating = ref(false)
  const secret = ref<string>()

  const turn = useAction(async (isActive: boolean) => {
    await api.update(id, { isActive }).catch(notify.failure)
    await refresh(`webhooks:one:${id}`)
  })
  const rotate = useAction(async () => {
    secret.value = (await api.rotate(id)).secret
    isRotating.value = false
  })
  const remove = useAction(async () => {
    await api.remove(id)
    await navigateTo(tenantPath('/webhooks'), { replace: true })
  })

  return {
    turn: reactive(turn),
    rotate: reactive(rotate),
    remove: reactive(remove),
    isRotating,
    secret,
  }
}
