import { routes } from '@repo/contracts'
import { useAdminList } from '~/features/foundation/back-office'
import { useAdminCatalogApi } from '../api/use-admin-catalog-api'
import { useDescribedFilters } from './use-described-filters'

export function useFeatures() {
  const api = useAdminCatalogApi().features
  const list = useAdminList({
    key: 'admin:features',
    schema: routes.listAdminFeatures.query,
    defaultSort: 'code',
    filters: useDescribedFilters(),
    load: api.list,
  })

  return { list, remove: api.remove }
}
