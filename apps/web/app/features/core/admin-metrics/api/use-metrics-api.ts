import { routes } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'

export function useMetricsApi() {
  const api = useApi()
  return {
    getMetrics: () => api(routes.getMetrics),
  }
}
