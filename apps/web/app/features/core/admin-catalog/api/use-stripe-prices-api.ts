import { routes, type LinkStripePriceData } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'

export function useStripePricesApi(planId: string) {
  const api = useApi()

  return {
    listStatuses: () => api(routes.getStripePriceStatus, { params: { planId } }),
    create: (priceId: string) =>
      api(routes.createStripePrice, { params: { planId, priceId }, body: {} }),
    link: (priceId: string, body: LinkStripePriceData) =>
      api(routes.linkStripePrice, { params: { planId, priceId }, body }),
    unlink: (priceId: string) => api(routes.unlinkStripePrice, { params: { planId, priceId } }),
    import: (body: LinkStripePriceData) =>
      api(routes.importStripePrice, { params: { planId }, body }),
  }
}
