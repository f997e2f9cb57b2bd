<script setup lang="ts" generic="Row extends { id: string }">
import AsyncContent from '~/common/components/AsyncContent.vue'
import EmptyState from '~/common/components/EmptyState.vue'
import type { AdminList } from '../composables/use-admin-list'
import ListFilters from './ListFilters.vue'

defineProps<{ list: AdminList<Row>; icon: string; empty: string; description?: string }>()
defineSlots<{
  /** Gives the props that tie an `AdminTable` to the list. */
  default(table: {
    rows: Row[]
    rowKey: (row: Row) => string
    sort: string
    onSort: (field: string) => unknown
  }): unknown
}>()

const { t } = useI18n()
</script>

<template>
  <ListFilters :list />
  <AsyncContent v-slot="{ data }" :data="list.rows" :error="list.error" @retry="list.refresh()">
    <div v-if="list.meta?.total" class="space-y-4">
      <slot v-bind="{ rows: data, rowKey: ({ id }) => id, sort: list.sort, onSort: list.sortBy }" />
      <div class="flex flex-wrap items-center justify-between gap-3">
        <p role="status" class="text-sm text-muted">{{ t('common.results', list.meta.total) }}</p>
        <UPagination
          v-if="list.meta.lastPage > 1"
          :page="list.meta.currentPage"
          :total="list.meta.total"
          :items-per-page="list.meta.perPage"
          :sibling-count="1"
          @update:page="list.setPage"
        />
      </div>
    </div>
    <EmptyState
      v-else-if="list.isNarrowed"
      role="status"
      icon="i-lucide-search-x"
      :title="t('common.noResults')"
    >
      <UButton
        color="neutral"
        variant="outline"
        :label="t('admin.list.clear')"
        @click="list.clear()"
      />
    </EmptyState>
    <EmptyState v-else :icon :title="empty" :description />
  </AsyncContent>
</template>
