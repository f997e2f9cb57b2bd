import type { Page, RouteDefinition } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'
import { useCurrentTenant } from '../composables/use-current-tenant'

type AnyList = (
  route: RouteDefinition,
  input: object,
) => Promise<Page<{ id: string } & Record<string, unknown>>>

/** For any of a tenant's lists. */
export function useRowsApi(list: RouteDefinition) {
  const api = useApi() as AnyList
  const { tenantId } = useCurrentTenant()
  const isSearchable = list.query?.safeParse({ filter: { search: 'a' } }).success

  return {
    search: (search: string) =>
      api(list, {
        params: { tenantId: tenantId() },
        query: isSearchable ? { filter: { search } } : {},
      }),
  }
}
