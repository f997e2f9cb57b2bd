import { routes, type CreateTenantData, type UpdateTenantData } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'
import { useCurrentTenant } from '../composables/use-current-tenant'

export function useTenantApi() {
  const api = useApi()
  const { tenantId } = useCurrentTenant()

  return {
    listRoles: (tenantId: string) => api(routes.listRoles, { params: { tenantId } }),
    get: () => api(routes.getTenant),
    create: (body: CreateTenantData) => api(routes.createTenant, { body }),
    update: (body: UpdateTenantData) => api(routes.updateTenant, { body }),
    remove: () => api(routes.deleteTenant, { params: { tenantId: tenantId() } }),
  }
}
