import {
  routes,
  type CreateWebhookEndpointData,
  type UpdateWebhookEndpointData,
} from '@repo/contracts'
import { useApi } from '~/common/api/use-api'
import { useCurrentTenant } from '~/features/foundation/tenant'

export function useWebhooksApi() {
  const api = useApi()
  const { tenantId } = useCurrentTenant()
  const inTenant = () => ({ params: { tenantId: tenantId() } })
  const of = (endpointId: string) => ({ params: { tenantId: tenantId(), endpointId } })

  return {
    listEvents: () => api(routes.listWebhookEvents, inTenant()),
    list: () => api(routes.listWebhookEndpoints, inTenant()),
    get: (id: string) => api(routes.getWebhookEndpoint, of(id)),
    create: (body: CreateWebhookEndpointData) =>
      api(routes.createWebhookEndpoint, { ...inTenant(), body }),
    update: (id: string, body: UpdateWebhookEndpointData) =>
      api(routes.updateWebhookEndpoint, { ...of(id), body }),
    remove: (id: string) => api(routes.deleteWebhookEndpoint, of(id)),
    rotate: (id: string) => api(routes.rotateWebhookSecret, of(id)),
    test: (id: string) => api(routes.testWebhookEndpoint, of(id)),
    listDeliveries: (id: string, page: number) =>
      api(routes.listWebhookDeliveries, { ...of(id), query: { page } }),
    resend: (id: string, deliveryId: string) =>
      api(routes.resendWebhookDelivery, { params: { ...of(id).params, deliveryId } }),
  }
}
