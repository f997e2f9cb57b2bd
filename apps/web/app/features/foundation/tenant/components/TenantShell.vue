<script setup lang="ts">
import SidebarShell from '~/common/components/SidebarShell.vue'
import { ImpersonationBanner, UserMenu, VerificationBanner } from '~/features/foundation/auth'
import { useCurrentTenant } from '../composables/use-current-tenant'
import { useFollowAccess } from '../composables/use-follow-access'
import { useLiveChanges } from '../composables/use-live-changes'
import type { MenuEntry } from '../menu-entry'
import TenantSwitcher from './TenantSwitcher.vue'

const { menu } = defineProps<{ menu: MenuEntry[] }>()

const { t } = useI18n()
const { tenantPath } = useCurrentTenant()
const { currentRoute } = useRouter()

const items = computed(() => [
  { label: t('dashboard.title'), icon: 'i-lucide-layout-dashboard', to: tenantPath(), exact: true },
  ...menu.map(({ label, icon, path }) => ({
    label,
    icon,
    to: tenantPath(path),
    active: `${currentRoute.value.path}/`.startsWith(`${tenantPath(path)}/`),
  })),
])

useFollowAccess()
useLiveChanges()
</script>

<template>
  <SidebarShell :home="tenantPath()" :items>
    <template #place
      ><div class="flex gap-2">
        <div class="min-w-0 grow"><TenantSwitcher /></div>
        <slot name="bell" /></div
    ></template>
    <template #user><UserMenu /></template>
    <template #banner>
      <ImpersonationBanner />
      <VerificationBanner />
      <slot name="banner" />
    </template>
    <slot />
  </SidebarShell>
</template>
