import { useAuthenticatedAsyncData, useCurrentTenant } from '~/features/foundation/tenant'
import { useSettingsApi } from '../api/use-settings-api'

/** Stripe checks an address after it has been saved, so this turns true a moment later. */
export function useAddressRefused() {
  const api = useSettingsApi()
  const { can } = useCurrentTenant()
  const { data } = useAuthenticatedAsyncData(
    'settings:address-refused',
    async () => can('billing.view') && (await api.getBilling()).isAddressRefused,
  )

  return computed(() => data.value === true)
}
