import { useFormat } from '~/common/composables/use-format'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { useBackOfficeApi } from '../api/use-back-office-api'

/** Words an amount by its currency's code, also if that currency is no longer on sale. */
export function useMoney() {
  const format = useFormat()
  const { data } = useAuthenticatedAsyncData('admin:minor-units', useBackOfficeApi().listCurrencies)

  return (cents: number, code: string) =>
    format.money(cents, data.value?.find((known) => known.code === code) ?? { code })
}
