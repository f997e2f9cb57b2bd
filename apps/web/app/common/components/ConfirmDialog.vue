<script setup lang="ts">
import { useDoubleClickGuard } from '../composables/use-double-click-guard'
import ErrorAlert from './ErrorAlert.vue'

defineProps<{
  title: string
  description: string
  confirmLabel: string
  pending: boolean
  error?: { message: string }
}>()
defineEmits<{ confirm: [] }>()
const open = defineModel<boolean>('open', { default: false })

const { t } = useI18n()
const content = useDoubleClickGuard(open)
</script>

<template>
  <UModal
    v-model:open="open"
    :title
    :description
    :close="false"
    :content
    :ui="{ description: 'wrap-anywhere' }"
  >
    <slot />
    <template #body>
      <ErrorAlert v-if="error" :message="error.message" class="mb-4" />
      <div class="flex justify-end gap-2">
        <UButton
          color="neutral"
          variant="outline"
          :label="t('common.cancel')"
          @click="open = false"
        />
        <UButton color="error" :label="confirmLabel" :loading="pending" @click="$emit('confirm')" />
      </div>
    </template>
  </UModal>
</template>
