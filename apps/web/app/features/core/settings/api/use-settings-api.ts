import { routes } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'
import { useCurrentTenant } from '~/features/foundation/tenant'

export function useSettingsApi() {
  const api = useApi()
  const { tenantId } = useCurrentTenant()

  return { getBilling: () => api(routes.getBillingOverview, { params: { tenantId: tenantId() } }) }
}
