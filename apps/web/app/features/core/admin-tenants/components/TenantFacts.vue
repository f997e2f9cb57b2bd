<script setup lang="ts">
import type { AdminTenantDetails } from '@repo/contracts'
import FactList from '~/common/components/FactList.vue'
import { useFormat } from '~/common/composables/use-format'
import { StatusBadge, TitledSection, useAdminPath } from '~/features/foundation/back-office'

const { tenant } = defineProps<{ tenant: AdminTenantDetails }>()

const { t } = useI18n()
const format = useFormat()
const adminPath = useAdminPath()

const since = computed(() => tenant.closedAt ?? tenant.suspendedAt)
const facts = computed(() => [
  { label: t('roles.owner'), value: tenant.owner.email },
  { label: t('admin.fields.slug'), value: tenant.slug },
  { label: t('admin.fields.created'), value: format.date(tenant.createdAt) },
  { label: t('admin.tenants.legalName'), value: tenant.legalName },
  { label: t('admin.tenants.secondFactor'), value: tenant.requiresSecondFactor },
  { label: t('admin.tenants.customer'), value: tenant.stripeCustomerId },
])
</script>

<template>
  <TitledSection :title="t('admin.tenants.one')">
    <template #actions>
      <UButton
        :to="adminPath(`/audit-log?tenantId=${tenant.id}`)"
        icon="i-lucide-scroll-text"
        color="neutral"
        variant="outline"
        :label="t('audit.title')"
      />
    </template>
    <p v-if="since" class="flex items-center gap-2 text-sm">
      <StatusBadge :status="tenant.status" :label="t(`admin.tenants.status.${tenant.status}`)" />
      {{ format.dateTime(since) }}
    </p>
    <FactList :facts />
  </TitledSection>
</template>
