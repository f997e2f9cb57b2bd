import { routes, type OverrideEntitlementData, type SuspendTenantData } from '@repo/contracts'
import type * as z from 'zod'
import { useApi } from '~/common/api/use-api'

export function useAdminTenantsApi() {
  const api = useApi()
  return {
    listTenants: (query: z.input<typeof routes.listAdminTenants.query>) =>
      api(routes.listAdminTenants, { query }),
    getTenant: (tenantId: string) => api(routes.getAdminTenant, { params: { tenantId } }),
    suspend: (tenantId: string, body: SuspendTenantData) =>
      api(routes.suspendTenant, { params: { tenantId }, body }),
    restore: (tenantId: string) => api(routes.restoreTenant, { params: { tenantId } }),
    override: (tenantId: string, code: string, body: OverrideEntitlementData) =>
      api(routes.overrideEntitlement, { params: { tenantId, code }, body }),
    endOverride: (tenantId: string, code: string) =>
      api(routes.endEntitlementOverride, { params: { tenantId, code } }),
    listFeatures: () => api(routes.listAdminFeatures, { query: { perPage: 100 } }),
    reread: (tenantId: string) => api(routes.rereadTenant, { params: { tenantId } }),
  }
}
