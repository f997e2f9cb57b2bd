import type { Currency } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { useBackOfficeApi } from '../api/use-back-office-api'
import { useStaff } from './use-staff'

/** Words an amount by its currency's code, also if that currency is no longer on sale. */
export function useMoney() {
  const format = useFormat()
  const api = useBackOfficeApi()
  const { can } = useStaff()
  const { data } = useAuthenticatedAsyncData('admin:minor-units', (): Promise<Currency[]> =>
    can('currencies.view') ? api.listCurrencies() : api.listCurrenciesOnSale(),
  )

  return (cents: number, code: string) =>
    format.money(cents, data.value?.find((known) => known.code === code) ?? { code })
}
