<script setup lang="ts">
import PageShell from '~/common/components/PageShell.vue'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { NewProjectNote, ProjectNoteList, ProjectNoteQuota } from '~/features/product/project-notes'

definePageMeta({ permission: 'project_notes.view' })

const { t } = useI18n()
const { can } = useCurrentTenant()
</script>

<template>
  <PageShell :title="t('projectNotes.title')">
    <template v-if="can('project_notes.manage')" #actions><NewProjectNote /></template>
    <ProjectNoteQuota />
    <ProjectNoteList />
  </PageShell>
</template>
