import { useAction } from '~/common/composables/use-action'
import { useListQuery } from '~/common/composables/use-list-query'
import { useNotify } from '~/common/composables/use-notify'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { useWebhooksApi } from '../api/use-webhooks-api'

const POLL_MS = 2000
const SOON_MS = 60_000

export function useDeliveries(endpointId: string) {
  const api = useWebhooksApi()
  const notify = useNotify()
  const { page } = useListQuery()
  const { data, error, refresh } = useAuthenticatedAsyncData(
    `webhooks:deliveries:${endpointId}`,
    () => api.listDeliveries(endpointId, page.value),
    { watch: [page] },
  )

  // An attempt is no domain event, so the page is not told of it.
  watch(data, (list, _, onCleanup) => {
    if (
      !list?.data.some(
        ({ nextAttemptAt }) => nextAttemptAt && nextAttemptAt.getTime() < Date.now() + SOON_MS,
      )
    )
      return
    const timer = setTimeout(() => void refresh(), POLL_MS)
    onCleanup(() => clearTimeout(timer))
  })

  /** With no delivery, it sends a sample. */
  const { run: send, pending } = useAction(async (deliveryId?: string) => {
    await (deliveryId ? api.resend(endpointId, deliveryId) : api.test(endpointId)).catch(
      notify.failure,
    )
    await refresh()
  })

  return { deliveries: data, page, error, refresh, send, pending }
}
