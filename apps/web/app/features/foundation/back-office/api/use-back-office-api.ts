import { routes, type StartImpersonationData } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'

export function useBackOfficeApi() {
  const api = useApi()
  return {
    listCurrencies: () => api(routes.listAdminCurrencies),
    listCurrenciesOnSale: () => api(routes.listCurrencies),
    impersonate: (body: StartImpersonationData) => api(routes.startImpersonation, { body }),
  }
}
