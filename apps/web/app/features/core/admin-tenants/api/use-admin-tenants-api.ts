import { routes, type SuspendTenantData } from '@repo/contracts'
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
    reread: (tenantId: string) => api(routes.rereadTenant, { params: { tenantId } }),
  }
}
