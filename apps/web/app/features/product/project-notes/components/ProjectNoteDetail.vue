<script setup lang="ts">
import type { ProjectNoteDetails } from '@repo/contracts'
import ConfirmDialog from '~/common/components/ConfirmDialog.vue'
import { useFormat } from '~/common/composables/use-format'
import { FileList } from '~/features/foundation/files'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { useDeleteProjectNote } from '../composables/use-delete-project-note'
import ProjectNoteDialog from './ProjectNoteDialog.vue'

defineProps<{ note: ProjectNoteDetails }>()
const emit = defineEmits<{ saved: []; deleted: [] }>()

const { t } = useI18n()
const format = useFormat()
const { can } = useCurrentTenant()
const {
  run: remove,
  pending,
  error,
} = useDeleteProjectNote(() => {
  emit('deleted')
})
</script>

<template>
  <article class="mx-auto max-w-3xl">
    <div class="flex flex-wrap items-start justify-between gap-4 border-b border-default pb-5">
      <div>
        <h2 class="text-2xl font-semibold tracking-tight wrap-anywhere text-highlighted">
          {{ note.title }}
        </h2>
        <p class="mt-1 text-sm text-muted">
          {{ t('projectNotes.updated', { date: format.date(note.updatedAt) }) }}
        </p>
      </div>
      <div v-if="can('project_notes.manage')" class="flex gap-2">
        <ProjectNoteDialog :note @saved="emit('saved')">
          <UButton
            icon="i-lucide-pencil"
            color="neutral"
            variant="outline"
            :label="t('common.edit')"
          />
        </ProjectNoteDialog>
        <ConfirmDialog
          :title="t('projectNotes.deleteTitle')"
          :description="t('projectNotes.deleteWarning', { title: note.title })"
          :confirm-label="t('common.delete')"
          :pending
          :error
          @confirm="remove(note.id)"
        >
          <UButton
            icon="i-lucide-trash-2"
            color="error"
            variant="outline"
            :label="t('common.delete')"
          />
        </ConfirmDialog>
      </div>
    </div>
    <p dir="auto" class="mt-5 leading-7 wrap-anywhere whitespace-pre-wrap">{{ note.body }}</p>
    <FileList :files="note.attachments" class="mt-5" />
  </article>
</template>
