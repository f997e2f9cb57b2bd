import { routes } from '@repo/contracts'
import { useAdminList } from '~/features/foundation/back-office'
import { useAdminCatalogApi } from '../api/use-admin-catalog-api'
import { useDescribedFilters } from './use-described-filters'

export function useProducts() {
  const api = useAdminCatalogApi().products
  const list = useAdminList({
    key: 'admin:products',
    schema: routes.listAdminProducts.query,
    defaultSort: '-created_at',
    filters: useDescribedFilters(),
    load: (query) => api.list({ ...query, include: 'plansCount' }),
  })

  return { list, remove: api.remove }
}
