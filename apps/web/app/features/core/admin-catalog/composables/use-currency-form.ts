import { routes, type AdminCurrency } from '@repo/contracts'
import { useForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useCurrenciesApi } from '../api/use-currencies-api'

export const minorUnitChoices = [...routes.createCurrency.body.shape.minorUnits.values]

export function useCurrencyForm(currency: AdminCurrency, onSaved: () => void) {
  const api = useCurrenciesApi()
  const notify = useNotify()
  const { t } = useI18n()

  return useForm({
    schema: routes.updateCurrency.body,
    initial: () => ({
      name: currency.name,
      symbol: currency.symbol,
      minorUnits: minorUnitChoices.find((choice) => choice === currency.minorUnits),
    }),
    async submit(data) {
      await api.update(currency.code, data)
      notify.success(t('admin.currencies.saved'))
      onSaved()
    },
  })
}
