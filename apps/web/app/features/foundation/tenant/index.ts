export { useTenantApi } from './api/use-tenant-api'
export { default as CreateTenantForm } from './components/CreateTenantForm.vue'
export { default as NoTenant } from './components/NoTenant.vue'
export { default as PermissionPicker } from './components/PermissionPicker.vue'
export { default as RoleBadge } from './components/RoleBadge.vue'
/** @public */
export { default as RowPicker } from './components/RowPicker.vue'
export { default as SecondFactorRequired } from './components/SecondFactorRequired.vue'
export { default as SlugField } from './components/SlugField.vue'
export { default as SsoRequired } from './components/SsoRequired.vue'
export { default as SuspendedTenant } from './components/SuspendedTenant.vue'
export { default as TenantOverview } from './components/TenantOverview.vue'
export { default as TenantShell } from './components/TenantShell.vue'
export {
  useAuthenticatedAsyncData,
  useRefreshAuthenticatedData,
} from './composables/use-authenticated-async-data'
export { useCurrentTenant, useTenantOfRoute } from './composables/use-current-tenant'
export { useLacksSecondFactor } from './composables/use-lacks-second-factor'
export { useLiveChanges, useOnChange } from './composables/use-live-changes'
export { useOnSwitch } from './composables/use-on-switch'
export { usePickOnLeave } from './composables/use-pick-on-leave'
export { useReloadAccess } from './composables/use-reload-access'
export { useRoleName } from './composables/use-role-name'
/** @public */
export { useRoleOptions } from './composables/use-role-options'
export { useRowSearch } from './composables/use-row-search'
export { useRules } from './composables/use-rules'
export { useTenantDetails } from './composables/use-tenant-details'
export { useUpdateTenant } from './composables/use-update-tenant'
export type { FeatureMenuEntry } from './menu-entry'
/** @public */
export type { MenuEntry, ProductMenuEntry } from './menu-entry'
export type { SettingsSection } from './extensions'
