<script setup lang="ts" generic="Item extends { id: string }">
import type { Page } from '@repo/contracts'
import EmptyState from './EmptyState.vue'

const { list } = defineProps<{ list: Page<Item>; search?: string }>()
const page = defineModel<number>('page', { required: true })
defineSlots<{
  default?(props: { item: Item }): unknown
  /** In place of the list, such as a table. */
  rows?(): unknown
  empty?(): unknown
}>()

const { t } = useI18n()

// An old link or a deletion can leave the reader past the end.
watch(
  () => list.meta,
  ({ currentPage, lastPage }) => {
    if (currentPage > lastPage) page.value = lastPage
  },
  { immediate: true },
)

// The buttons are below the rows, so the next page would open at its end.
const root = useTemplateRef<HTMLElement>('root')
watch(
  () => list.meta.currentPage,
  () => {
    if (root.value && root.value.getBoundingClientRect().top < 0) root.value.scrollIntoView()
  },
  { flush: 'post' },
)
</script>

<template>
  <div v-if="list.meta.total" ref="root" class="space-y-4">
    <slot name="rows">
      <ul class="divide-y divide-default overflow-hidden rounded-xl border border-default">
        <li v-for="item in list.data" :key="item.id"><slot :item /></li></ul
    ></slot>
    <div class="flex flex-wrap items-center justify-between gap-3">
      <p role="status" class="text-sm text-muted">{{ t('common.results', list.meta.total) }}</p>
      <UPagination
        v-if="list.meta.lastPage > 1"
        v-model:page="page"
        :total="list.meta.total"
        :items-per-page="list.meta.perPage"
        :sibling-count="1"
      />
    </div>
  </div>
  <EmptyState
    v-else-if="search"
    role="status"
    icon="i-lucide-search-x"
    :title="t('common.noResults')"
    :description="t('common.noResultsHint')"
  />
  <slot v-else name="empty" />
</template>
