<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import PageShell from '~/common/components/PageShell.vue'
import { SettingsSections } from '~/extension-points/settings-sections'
import { RunningSubscriptionWarning } from '~/features/core/billing'
import { DeleteTenant, RequireSecondFactor, TenantSettingsForm } from '~/features/core/settings'
import { useCurrentTenant, useTenantDetails } from '~/features/foundation/tenant'

definePageMeta({ permission: 'settings.view' })

const { t } = useI18n()
const { can } = useCurrentTenant()
const { details, error, refresh } = useTenantDetails()
</script>

<template>
  <PageShell :title="t('settings.title')">
    <AsyncContent v-slot="{ data }" :data="details" :error @retry="refresh()">
      <TenantSettingsForm :tenant="data" />
      <RequireSecondFactor />
      <SettingsSections :can />
      <DeleteTenant v-if="can('tenant.delete')">
        <template v-if="can('billing.view')" #warning><RunningSubscriptionWarning /></template>
      </DeleteTenant>
    </AsyncContent>
  </PageShell>
</template>
