<script setup lang="ts">
import { useDoubleClickGuard } from '../composables/use-double-click-guard'
import type { Form } from '../composables/use-form'
import AppForm from './AppForm.vue'

const { form } = defineProps<{
  form: Form & { reset: () => void }
  title: string
  description: string
  submitLabel: string
  destructive?: boolean
}>()
const open = defineModel<boolean>('open', { default: false })

const { t } = useI18n()
const content = useDoubleClickGuard(open)
// Hiding it would end an upload.
const isBusy = ref(false)

// Escape and a stray click only hide the dialog, so they lose no draft.
function cancel() {
  open.value = isBusy.value = false
  form.reset()
}
</script>

<template>
  <UModal
    v-model:open="open"
    :title
    :description
    :close="false"
    :content
    :dismissible="!isBusy && !form.pending"
    :ui="{ description: 'wrap-anywhere' }"
  >
    <slot name="trigger" />
    <template #body>
      <!-- While it fades out, a second click would send the emptied form. -->
      <AppForm :form :submit-label :destructive :inert="!open" @busy="isBusy = $event">
        <slot />
        <template #cancel>
          <UButton
            color="neutral"
            variant="outline"
            size="lg"
            :label="t('common.cancel')"
            :disabled="form.pending"
            @click="cancel"
          />
        </template>
      </AppForm>
    </template>
  </UModal>
</template>
