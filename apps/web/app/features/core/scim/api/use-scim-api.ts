import { routes } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'
import { useCurrentTenant } from '~/features/foundation/tenant'

export function useScimApi() {
  const api = useApi()
  const { tenantId } = useCurrentTenant()
  const params = () => ({ tenantId: tenantId() })

  return {
    listTokens: () => api(routes.listScimTokens, { params: params() }),
    createToken: () => api(routes.createScimToken, { params: params(), body: {} }),
    revokeToken: (scimTokenId: string) =>
      api(routes.revokeScimToken, { params: { ...params(), scimTokenId } }),
    listGroups: (page: number) => api(routes.listScimGroups, { params: params(), query: { page } }),
    mapGroup: (scimGroupId: string, roleId: string | null) =>
      api(routes.mapScimGroup, { params: { ...params(), scimGroupId }, body: { roleId } }),
  }
}
