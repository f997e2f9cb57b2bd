import { usePublicAsyncData } from '~/common/composables/use-public-async-data'
import { useSiteApi } from '../api/use-site-api'

/** A page is worth showing without them, so a failure gives null. */
export function useSiteSettings() {
  const api = useSiteApi()
  return usePublicAsyncData('site:settings', () => api.getSettings().catch(() => null)).data
}
