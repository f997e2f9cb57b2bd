<script setup lang="ts">
import PageShell from '~/common/components/PageShell.vue'
import { EndpointDialog, EndpointList } from '~/features/core/webhooks'

definePageMeta({ permission: 'webhooks.manage' })

const { t } = useI18n()
</script>

<template>
  <PageShell :title="t('webhooks.title')">
    <template #actions><EndpointDialog /></template>
    <EndpointList />
  </PageShell>
</template>
