import { routes, type AddCurrenciesData, type UpdateCurrencyData } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'

export function useCurrenciesApi() {
  const api = useApi()

  return {
    list: () => api(routes.listAdminCurrencies),
    listAddable: () => api(routes.listAddableCurrencies),
    add: (body: AddCurrenciesData) => api(routes.addCurrencies, { body }),
    update: (code: string, body: UpdateCurrencyData) =>
      api(routes.updateCurrency, { params: { code }, body }),
    remove: (code: string) => api(routes.deleteCurrency, { params: { code } }),
  }
}
