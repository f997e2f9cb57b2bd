<script setup lang="ts" generic="Row extends BaseRow">
import AsyncContent from '~/common/components/AsyncContent.vue'
import EmptyState from '~/common/components/EmptyState.vue'
import PagedList from '~/common/components/PagedList.vue'
import type { RowList } from '../composables/use-row-list'
import type { BaseRow } from '../resource'

const { list } = defineProps<{ list: RowList<Row>; empty: string }>()
defineSlots<{ default(props: { rows: Row[] }): unknown }>()

const { data, error, pending, refresh, query, turnTo } = list
</script>

<template>
  <AsyncContent v-slot="{ data: found }" :data :error @retry="refresh()">
    <div :aria-busy="pending" class="transition-opacity aria-busy:opacity-50 aria-busy:delay-300">
      <PagedList
        :page="query.page"
        :list="found"
        :search="Object.values(query.filter).join('')"
        @update:page="turnTo"
      >
        <template #rows><slot :rows="found.data" /></template>
        <template #empty><EmptyState icon="i-lucide-notebook-pen" :title="empty" /></template>
      </PagedList>
    </div>
  </AsyncContent>
</template>
