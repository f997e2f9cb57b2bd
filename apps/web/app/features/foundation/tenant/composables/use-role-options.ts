import { useTenantApi } from '../api/use-tenant-api'
import { useAuthenticatedAsyncData } from './use-authenticated-async-data'
import { useCurrentTenant } from './use-current-tenant'
import { useRoleName } from './use-role-name'

/** For a select: every role but the owner's. @public */
export function useRoleOptions() {
  const api = useTenantApi()
  const { tenantId } = useCurrentTenant()
  const roleName = useRoleName()
  const { data } = useAuthenticatedAsyncData('team:role-options', () => api.listRoles(tenantId()))

  return computed(() =>
    (data.value ?? [])
      .filter(({ name }) => name !== 'owner')
      .map(({ id, name }) => ({ value: id, label: roleName(name) })),
  )
}
