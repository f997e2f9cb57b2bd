import type { AdminCurrency, AdminFeature, AdminPlan, AdminProduct } from '@repo/contracts'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { allPages } from '../api/all-pages'
import { useAdminCatalogApi } from '../api/use-admin-catalog-api'
import { useCurrenciesApi } from '../api/use-currencies-api'

/** A plan, unless it is new, and all that it may refer to, active or not. */
export interface PlanContext {
  plan: AdminPlan | undefined
  products: AdminProduct[]
  features: AdminFeature[]
  currencies: AdminCurrency[]
}

export function usePlanContext(planId: string | undefined) {
  const api = useAdminCatalogApi()
  const currenciesApi = useCurrenciesApi()

  const { data, error, refresh } = useAuthenticatedAsyncData(
    `admin:plan:${planId ?? 'new'}`,
    async (): Promise<PlanContext> => {
      const [plan, products, features, currencies] = await Promise.all([
        planId ? api.plans.get(planId) : undefined,
        allPages(api.products.list),
        allPages(api.features.list),
        currenciesApi.list(),
      ])
      return { plan, products, features, currencies }
    },
  )

  return { context: data, error, refresh }
}
