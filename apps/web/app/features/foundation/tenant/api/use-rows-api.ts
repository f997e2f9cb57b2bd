import type { Page, RouteDefinition } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'
import { useCurrentTenant } from '../composables/use-current-tenant'

type AnyList = (
  route: RouteDefinition,
  input: object,
) => Promise<Page<{ id: string } & Record<string, unknown>>>

/** For any of a tenant's lists that can be searched. */
export function useRowsApi(list: RouteDefinition) {
  const api = useApi() as AnyList
  const { tenantId } = useCurrentTenant()
  return {
    search: (search: string) =>
      api(list, { params: { tenantId: tenantId() }, query: { filter: { search } } }),
  }
}
