<script setup lang="ts">
import PageShell from '~/common/components/PageShell.vue'
import { BillingTabs } from '~/features/core/billing'

definePageMeta({ permission: 'billing.view' })

const { t } = useI18n()
</script>

<template>
  <PageShell :title="t('billing.title')">
    <BillingTabs />
    <NuxtPage />
  </PageShell>
</template>
