<script setup lang="ts">
import PageShell from '~/common/components/PageShell.vue'
import { RowSections } from '~/extension-points/row-sections'
import { DomainSection, SsoSections } from '~/features/core/sso'
import { useCurrentTenant } from '~/features/foundation/tenant'

definePageMeta({ permission: 'sso.manage' })

const { t } = useI18n()
const { can, tenant } = useCurrentTenant()
</script>

<template>
  <PageShell :title="t('sso.title')">
    <DomainSection />
    <SsoSections />
    <RowSections v-if="tenant" :id="tenant.id" of="sso" :can />
  </PageShell>
</template>
