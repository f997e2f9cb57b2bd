<script setup lang="ts">
import type { WebhookEndpoint } from '@repo/contracts'

defineProps<{ endpoint: WebhookEndpoint }>()

const { t } = useI18n()
</script>

<template>
  <UBadge v-if="!endpoint.isActive" color="neutral" variant="subtle" :label="t('webhooks.off')" />
  <UBadge
    v-else-if="endpoint.failingSince"
    color="warning"
    variant="subtle"
    :label="t('webhooks.failing')"
  />
  <UBadge v-else color="success" variant="subtle" :label="t('webhooks.on')" />
</template>
