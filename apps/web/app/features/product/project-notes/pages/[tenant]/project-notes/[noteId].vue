<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import PageShell from '~/common/components/PageShell.vue'
import { RowSections } from '~/extension-points/row-sections'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { ProjectNoteDetail, useProjectNote } from '~/features/product/project-notes'

definePageMeta({ permission: 'project_notes.view' })

const { t } = useI18n()
const { tenantPath, can } = useCurrentTenant()
const { note, error, refresh } = useProjectNote(String(useRoute().params.noteId))
</script>

<template>
  <PageShell :title="t('projectNotes.title')" :back="tenantPath('/project-notes')">
    <AsyncContent v-slot="{ data }" :data="note" :error @retry="refresh()">
      <ProjectNoteDetail
        :note="data"
        @saved="refresh()"
        @deleted="navigateTo(tenantPath('/project-notes'), { replace: true })"
      />
      <RowSections :id="data.id" of="project-notes" :can />
    </AsyncContent>
  </PageShell>
</template>
