import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { useWebhooksApi } from '../api/use-webhooks-api'

export function useEndpoints() {
  return useAuthenticatedAsyncData('webhooks:list', useWebhooksApi().list)
}

export function useEndpoint(id: string) {
  const api = useWebhooksApi()
  return useAuthenticatedAsyncData(`webhooks:one:${id}`, () => api.get(id))
}

export function useWebhookEvents() {
  return useAuthenticatedAsyncData('webhooks:events', useWebhooksApi().listEvents, {
    isLive: false,
  })
}
