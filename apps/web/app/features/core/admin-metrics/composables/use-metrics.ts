import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { useMetricsApi } from '../api/use-metrics-api'

export function useMetrics() {
  const api = useMetricsApi()
  const { data, error, refresh } = useAuthenticatedAsyncData('admin:metrics', api.getMetrics)

  return { metrics: data, error, refresh }
}
