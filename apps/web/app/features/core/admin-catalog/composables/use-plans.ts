import { billingCycle, pricingType, routes } from '@repo/contracts'
import { useAdminList } from '~/features/foundation/back-office'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { allPages } from '../api/all-pages'
import { useAdminCatalogApi } from '../api/use-admin-catalog-api'
import { useCurrenciesApi } from '../api/use-currencies-api'
import { useDescribedFilters } from './use-described-filters'

export function usePlans() {
  const api = useAdminCatalogApi()
  const currenciesApi = useCurrenciesApi()
  const describedFilters = useDescribedFilters()
  const { t } = useI18n()
  const products = useAuthenticatedAsyncData('admin:all-products', () =>
    allPages(api.products.list),
  )

  const list = useAdminList({
    key: 'admin:plans',
    schema: routes.listAdminPlans.query,
    defaultSort: 'sort_order',
    filters: () => [
      {
        name: 'productId',
        label: t('admin.plans.product'),
        anyLabel: t('admin.list.anyProduct'),
        options: products.data.value?.map(({ id, name }) => ({ value: id, label: name })),
      },
      {
        name: 'pricingType',
        label: t('admin.plans.pricingType'),
        anyLabel: t('admin.list.anyPricingType'),
        options: pricingType.options.map((value) => ({
          value,
          label: t(`admin.pricingTypes.${value}`),
        })),
      },
      {
        name: 'billingCycle',
        label: t('pricing.interval'),
        anyLabel: t('admin.list.anyCycle'),
        options: billingCycle.options.map((value) => ({
          value,
          label: t(`pricing.cycle.${value}`),
        })),
      },
      ...describedFilters(),
    ],
    // An amount means nothing without its currency's minor units, so the two load together.
    async load(query) {
      const [{ data, meta }, currencies] = await Promise.all([
        api.plans.list({ ...query, include: 'product' }),
        currenciesApi.list(),
      ])
      const currencyOf = (code: string) => currencies.find((one) => one.code === code) ?? { code }
      const rows = data.map((plan) => ({
        ...plan,
        prices: plan.prices.map((price) => ({ ...price, currency: currencyOf(price.currency) })),
      }))
      return { data: rows, meta }
    },
  })

  return { list, remove: api.plans.remove }
}
