import { routes, type SettingScope, type SettingValues } from '@repo/contracts'
import { useApi } from '~/common/api/use-api'
import { useCurrentTenant } from '~/features/foundation/tenant'

export function useSettingsApi(scope: SettingScope) {
  const api = useApi()
  const { tenantId } = useCurrentTenant()

  return {
    user: {
      get: () => api(routes.getOwnSettings),
      update: (body: SettingValues) => api(routes.updateOwnSettings, { body }),
    },
    tenant: {
      get: () => api(routes.getTenantSettings, { params: { tenantId: tenantId() } }),
      update: (body: SettingValues) =>
        api(routes.updateTenantSettings, { params: { tenantId: tenantId() }, body }),
    },
    platform: {
      get: () => api(routes.getPlatformSettings),
      update: (body: SettingValues) => api(routes.updatePlatformSettings, { body }),
    },
  }[scope]
}
