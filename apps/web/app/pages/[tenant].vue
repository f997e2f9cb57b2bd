<script setup lang="ts">
import { reservedSlugs, tenantSlug } from '@repo/contracts'
import { BillingBanner } from '~/features/core/billing'
import { NotificationBell } from '~/features/core/inbox'
import { AnnouncementBanner } from '~/features/core/site-notices'
import { LeaveTeamButton } from '~/features/core/team'
import { useSession } from '~/features/foundation/auth'
import {
  SecondFactorRequired,
  SsoRequired,
  SuspendedTenant,
  TenantShell,
  useCurrentTenant,
  useLacksSecondFactor,
} from '~/features/foundation/tenant'
import { useMenu } from '~/menu'

// Every page under [tenant]/, here or in a feature, inherits this.
// Nuxt mounts it anew for each tenant and language.
definePageMeta({
  layout: false,
  middleware: ['signed-in', 'member'],
  validate: ({ params }) =>
    tenantSlug.safeParse(params.tenant).success && !reservedSlugs.includes(String(params.tenant)),
})

const { can, tenant } = useCurrentTenant()
const lacksSecondFactor = useLacksSecondFactor()
const { account } = useSession()
const lacksSso = computed(
  () => tenant.value?.requiresSso && !account.value?.ssoTenantId && !account.value?.impersonation,
)
const isOpen = computed(
  () => !tenant.value?.suspendedAt && !lacksSso.value && !lacksSecondFactor.value,
)
const menu = useMenu()
</script>

<template>
  <TenantShell :menu>
    <template #bell><NotificationBell /></template>
    <template #banner
      ><AnnouncementBanner /><BillingBanner v-if="can('billing.view') && isOpen"
    /></template>
    <SuspendedTenant v-if="tenant?.suspendedAt" :name="tenant.name"
      ><LeaveTeamButton
    /></SuspendedTenant>
    <SsoRequired v-else-if="tenant && lacksSso" :name="tenant.name"
      ><LeaveTeamButton
    /></SsoRequired>
    <SecondFactorRequired v-else-if="lacksSecondFactor">
      <LeaveTeamButton />
    </SecondFactorRequired>
    <NuxtPage v-else />
  </TenantShell>
</template>
