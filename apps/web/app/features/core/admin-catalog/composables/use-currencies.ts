import type { AdminCurrency } from '@repo/contracts'
import { ApiError } from '~/common/api/api-error'
import { useListQuery } from '~/common/composables/use-list-query'
import { useNotify } from '~/common/composables/use-notify'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { useCurrenciesApi } from '../api/use-currencies-api'
import { useCurrencyNames } from './use-currency-names'

export function useCurrencies() {
  const api = useCurrenciesApi()
  const notify = useNotify()
  const { matches } = useCurrencyNames()
  const { search } = useListQuery()
  const { data, error, refresh } = useAuthenticatedAsyncData('admin:currencies', api.list)

  const currencies = computed(() => data.value?.filter((one) => matches(one, search.value)))

  // Not an action, which runs once at a time: several switches may be on their way.
  async function setActive({ code }: AdminCurrency, isActive: boolean) {
    try {
      await api.update(code, { isActive })
    } catch (thrown) {
      if (!(thrown instanceof ApiError)) throw thrown
      notify.error(thrown.message)
    }
    await refresh()
  }

  return { currencies, search, error, refresh, setActive, remove: api.remove }
}
