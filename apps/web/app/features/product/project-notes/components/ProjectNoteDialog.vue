<script setup lang="ts">
import type { ProjectNote, ProjectNoteDetails } from '@repo/contracts'
import FormDialog from '~/common/components/FormDialog.vue'
import { UpgradeButton } from '~/features/foundation/entitlements'
import { FilesField } from '~/features/foundation/files'
import { useProjectNoteForm } from '../composables/use-project-note-form'

const { note } = defineProps<{ note?: ProjectNoteDetails }>()
const emit = defineEmits<{ saved: [note: ProjectNote] }>()
const open = defineModel<boolean>('open', { default: false })

const { t } = useI18n()
const { form, needsUpgrade } = useProjectNoteForm(
  () => note,
  (saved) => {
    open.value = false
    form.reset()
    emit('saved', saved)
  },
)
</script>

<template>
  <FormDialog
    v-model:open="open"
    :form
    :title="note ? t('projectNotes.edit') : t('projectNotes.new')"
    :description="t('projectNotes.visibility')"
    :submit-label="t('common.save')"
  >
    <template v-if="$slots.default" #trigger><slot /></template>
    <UFormField v-bind="form.field('title')" :label="t('projectNotes.fields.title')">
      <UInput v-model="form.values.title" size="lg" />
    </UFormField>
    <UFormField
      v-bind="form.field('body')"
      :label="t('projectNotes.fields.body')"
      :hint="t('common.optional')"
    >
      <UTextarea v-model="form.values.body" :rows="6" size="lg" />
    </UFormField>
    <UFormField :label="t('projectNotes.fields.attachments')" :hint="t('common.optional')">
      <FilesField v-model="form.values.attachments" />
    </UFormField>
    <!-- In another tab, so that the draft is still here afterwards. -->
    <UpgradeButton v-if="needsUpgrade" target="_blank" variant="outline" />
  </FormDialog>
</template>
