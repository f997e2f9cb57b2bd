<script setup lang="ts">
import { truncate } from '@repo/contracts'
import AsyncContent from '~/common/components/AsyncContent.vue'
import EmptyState from '~/common/components/EmptyState.vue'
import PagedList from '~/common/components/PagedList.vue'
import SearchInput from '~/common/components/SearchInput.vue'
import { useFormat } from '~/common/composables/use-format'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { useProjectNotes } from '../composables/use-project-notes'

const { t } = useI18n()
const format = useFormat()
const { tenantPath } = useCurrentTenant()
const { notes, page, search, error, refresh } = useProjectNotes()
</script>

<template>
  <SearchInput v-model="search" :label="t('projectNotes.search')" />
  <AsyncContent v-slot="{ data }" :data="notes" :error @retry="refresh()">
    <PagedList v-model:page="page" :list="data" :search>
      <template #default="{ item: note }">
        <NuxtLink
          :to="tenantPath(`/project-notes/${note.id}`)"
          class="flex items-baseline gap-4 p-4 -outline-offset-2 outline-primary transition-colors hover:bg-muted"
        >
          <div class="min-w-0 flex-1">
            <p class="truncate font-medium text-highlighted">{{ note.title }}</p>
            <p class="truncate text-sm text-muted">{{ truncate(note.body ?? '', 300) }}</p>
          </div>
          <p class="text-sm text-muted">{{ format.date(note.createdAt) }}</p>
        </NuxtLink>
      </template>
      <template #empty>
        <EmptyState
          icon="i-lucide-notebook-pen"
          :title="t('projectNotes.empty')"
          :description="t('projectNotes.description')"
        />
      </template>
    </PagedList>
  </AsyncContent>
</template>
