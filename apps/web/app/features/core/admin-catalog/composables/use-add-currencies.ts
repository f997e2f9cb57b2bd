import { routes } from '@repo/contracts'
import { useForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { useCurrenciesApi } from '../api/use-currencies-api'

export function useAddCurrencies(onAdded: () => void) {
  const api = useCurrenciesApi()
  const notify = useNotify()
  const { t } = useI18n()
  const { data, error, refresh } = useAuthenticatedAsyncData(
    'admin:addable-currencies',
    api.listAddable,
  )

  const form = useForm({
    schema: routes.addCurrencies.body,
    initial: () => ({ codes: [] as string[] }),
    async submit(body) {
      const { created, invalid } = await api.add(body)
      if (created.length) notify.success(t('admin.currencies.added', created.length))
      if (invalid.length)
        notify.error(t('admin.currencies.notAdded', { codes: invalid.join(', ') }))
      onAdded()
    },
  })

  return { addable: data, error, refresh, form }
}
