<script setup lang="ts">
import AppForm from '~/common/components/AppForm.vue'
import type { Form } from '~/common/composables/use-form'
import { useUnsavedChanges } from '~/common/composables/use-unsaved-changes'

const { form } = defineProps<{
  form: Form & { isDirty: boolean }
  title: string
  description: string
  submitLabel?: string
}>()
const emit = defineEmits<{ close: [] }>()

const { t } = useI18n()
const { mayLeave } = useUnsavedChanges(() => form.isDirty)

async function close() {
  if (await mayLeave()) emit('close')
}
</script>

<template>
  <UModal open :title :description :close="false" @update:open="close">
    <template #body>
      <AppForm :form :submit-label="submitLabel ?? t('common.save')">
        <slot />
        <template #cancel>
          <UButton
            color="neutral"
            variant="outline"
            size="lg"
            :label="t('common.cancel')"
            @click="close"
          />
        </template>
      </AppForm>
    </template>
  </UModal>
</template>
