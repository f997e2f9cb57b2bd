import { routes } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'
import { useCurrentTenant } from '~/features/foundation/tenant'

export function useMcpApi() {
  const api = useApi()
  const { tenantId } = useCurrentTenant()

  return { listTools: () => api(routes.listMcpTools, { params: { tenantId: tenantId() } }) }
}
