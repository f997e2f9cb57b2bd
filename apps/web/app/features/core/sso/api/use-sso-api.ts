import {
  routes,
  type ConnectOidcData,
  type ConnectSamlData,
  type UpdateSsoData,
} from '@repo/contracts'
import { useApi } from '~/common/api/use-api'
import { useCurrentTenant } from '~/features/foundation/tenant'

export function useSsoApi() {
  const api = useApi()
  const { tenantId } = useCurrentTenant()
  const inTenant = () => ({ params: { tenantId: tenantId() } })
  const of = (domainId: string) => ({ params: { tenantId: tenantId(), domainId } })

  return {
    get: () => api(routes.getSso, inTenant()),
    connectSaml: (body: ConnectSamlData) => api(routes.connectSaml, { ...inTenant(), body }),
    connectOidc: (body: ConnectOidcData) => api(routes.connectOidc, { ...inTenant(), body }),
    update: (body: UpdateSsoData) => api(routes.updateSso, { ...inTenant(), body }),
    disconnect: () => api(routes.disconnectSso, inTenant()),
    test: () => api(routes.testSso, inTenant()),
    listDomains: () => api(routes.listEmailDomains, inTenant()),
    addDomain: (domain: string) => api(routes.addEmailDomain, { ...inTenant(), body: { domain } }),
    verifyDomain: (id: string) => api(routes.verifyEmailDomain, of(id)),
    updateDomain: (id: string, usesSso: boolean) =>
      api(routes.updateEmailDomain, { ...of(id), body: { usesSso } }),
    removeDomain: (id: string) => api(routes.removeEmailDomain, of(id)),
  }
}
