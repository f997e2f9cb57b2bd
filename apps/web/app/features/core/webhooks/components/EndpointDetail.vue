<script setup lang="ts">
import type { WebhookEndpoint } from '@repo/contracts'
import ConfirmDialog from '~/common/components/ConfirmDialog.vue'
import SecretDialog from '~/common/components/SecretDialog.vue'
import { useEndpointActions } from '../composables/use-endpoint-actions'
import DeliveryList from './DeliveryList.vue'
import EndpointDialog from './EndpointDialog.vue'
import EndpointState from './EndpointState.vue'

const { endpoint } = defineProps<{ endpoint: WebhookEndpoint }>()

const { t } = useI18n()
const { turn, rotate, remove, isRotating, secret } = useEndpointActions(endpoint.id)
</script>

<template>
  <article class="space-y-4">
    <div class="flex flex-wrap items-center gap-3">
      <h2 dir="ltr" class="text-xl font-semibold wrap-anywhere text-highlighted">
        {{ endpoint.url }}
      </h2>
      <EndpointState :endpoint />
    </div>
    <p v-if="endpoint.description" class="wrap-anywhere">{{ endpoint.description }}</p>
    <p class="text-sm text-muted">
      {{ endpoint.events.includes('*') ? t('webhooks.allEvents') : endpoint.events.join(', ') }}
    </p>
    <UAlert
      v-if="endpoint.disabledReason"
      color="warning"
      variant="subtle"
      icon="i-lucide-triangle-alert"
      :title="t(`webhooks.disabled.${endpoint.disabledReason}`)"
    />
    <div class="flex flex-wrap gap-2">
      <EndpointDialog :endpoint />
      <UButton
        color="neutral"
        variant="outline"
        :label="endpoint.isActive ? t('webhooks.turnOff') : t('webhooks.turnOn')"
        :loading="turn.pending"
        @click="turn.run(!endpoint.isActive)"
      />
      <ConfirmDialog
        v-model:open="isRotating"
        :title="t('webhooks.rotate')"
        :description="t('webhooks.rotateWarning')"
        :confirm-label="t('webhooks.rotate')"
        :pending="rotate.pending"
        :error="rotate.error"
        @confirm="rotate.run()"
      >
        <UButton color="neutral" variant="outline" :label="t('webhooks.rotate')" />
      </ConfirmDialog>
      <ConfirmDialog
        :title="t('webhooks.deleteTitle')"
        :description="t('webhooks.deleteWarning')"
        :confirm-label="t('common.delete')"
        :pending="remove.pending"
        :error="remove.error"
        @confirm="remove.run()"
      >
        <UButton color="error" variant="outline" :label="t('common.delete')" />
      </ConfirmDialog>
    </div>
    <SecretDialog
      v-if="secret"
      :title="t('webhooks.secret')"
      :description="t('webhooks.secretHint')"
      :secret
      @close="secret = undefined"
    />
  </article>
  <DeliveryList :endpoint />
</template>
