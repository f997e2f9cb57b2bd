<script setup lang="ts">
import type { WebhookEndpoint } from '@repo/contracts'
import FormDialog from '~/common/components/FormDialog.vue'
import SecretDialog from '~/common/components/SecretDialog.vue'
import { useEndpointForm } from '../composables/use-endpoint-form'
import { useWebhookEvents } from '../composables/use-endpoints'

const { endpoint } = defineProps<{ endpoint?: WebhookEndpoint }>()

const { t } = useI18n()
const { form, open, secret } = useEndpointForm(() => endpoint)
const { data: choices } = useWebhookEvents()

const wantsAll = computed({
  get: () => form.values.events.includes('*'),
  set: (all) => (form.values.events = all ? ['*'] : []),
})
</script>

<template>
  <FormDialog
    v-model:open="open"
    :form
    :title="endpoint ? t('common.edit') : t('webhooks.new')"
    :description="t('webhooks.formHint')"
    :submit-label="t('common.save')"
  >
    <template #trigger>
      <UButton
        v-if="endpoint"
        icon="i-lucide-pencil"
        color="neutral"
        variant="outline"
        :label="t('common.edit')"
      />
      <UButton v-else icon="i-lucide-plus" :label="t('webhooks.new')" />
    </template>
    <UFormField
      v-bind="form.field('url')"
      :label="t('webhooks.url')"
      :help="
        choices?.localReceiverUrl
          ? t('webhooks.localReceiver', { url: choices.localReceiverUrl })
          : undefined
      "
    >
      <UInput v-model="form.values.url" inputmode="url" size="lg" dir="ltr" />
    </UFormField>
    <UFormField
      v-bind="form.field('description')"
      :label="t('webhooks.note')"
      :hint="t('common.optional')"
    >
      <UInput v-model="form.values.description" size="lg" />
    </UFormField>
    <UCheckbox
      v-model="wantsAll"
      :label="t('webhooks.allEvents')"
      :description="t('webhooks.allEventsHint')"
    />
    <UFormField v-if="!wantsAll" v-bind="form.field('events')">
      <UCheckboxGroup
        v-model="form.values.events"
        :legend="t('webhooks.events')"
        :items="choices?.events"
        :ui="{ label: 'font-mono font-normal' }"
      />
    </UFormField>
  </FormDialog>
  <SecretDialog
    v-if="secret"
    :title="t('webhooks.secret')"
    :description="t('webhooks.secretHint')"
    :secret
    @close="secret = undefined"
  />
</template>
