import { routes } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'

export function useSiteApi() {
  const api = useApi()
  return { getSettings: () => api(routes.getSiteSettings) }
}
