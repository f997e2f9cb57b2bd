<script setup lang="ts" generic="Row extends BaseRow">
import { useFormat } from '~/common/composables/use-format'
import { useCurrentTenant } from '~/features/foundation/tenant'
import type { RowColumn } from '../column'
import type { RowList } from '../composables/use-row-list'
import { useRowTitle } from '../composables/use-row-title'
import type { BaseRow } from '../resource'
import CsvButtons from './CsvButtons.vue'
import DeleteRow from './DeleteRow.vue'
import RowFacts from './RowFacts.vue'
import RowQuota from './RowQuota.vue'
import RowResults from './RowResults.vue'
import RowTable from './RowTable.vue'
import RowValue from './RowValue.vue'

const { list, columns } = defineProps<{
  title: string
  empty: string
  list: RowList<Row>
  columns: RowColumn<Row>[]
}>()
/** The dialog that edits `row`, or with no row the one that adds one. */
defineSlots<{ default(props: { row?: Row }): unknown }>()

const headingId = useId()
const format = useFormat()
const { tenantPath } = useCurrentTenant()
const { titleColumn, titleOf } = useRowTitle(columns)
const { resource, refresh } = list
const { feature } = resource.api.routes.create

/** Rows that have a text and no title, such as comments, are shown whole. */
const isThread = titleColumn && !titleColumn.isTitle
const author = columns.find(({ type }) => type === 'author')
const facts = columns.filter(({ type }) => type !== 'author' && type !== 'parent')
</script>

<template>
  <section :aria-labelledby="headingId" class="space-y-4 pt-4">
    <div class="flex flex-wrap items-center gap-2">
      <h2 :id="headingId" class="me-auto text-lg font-semibold text-highlighted">{{ title }}</h2>
      <CsvButtons :list :columns />
      <slot />
    </div>
    <RowTable v-if="!isThread" :title :empty :list :columns />
    <template v-else>
      <RowQuota v-if="feature" :feature />
      <RowResults v-slot="{ rows }" :list :empty>
        <ul class="space-y-3">
          <li
            v-for="row in rows"
            :key="row.id"
            class="space-y-2 rounded-xl border border-default p-4"
          >
            <div class="flex flex-wrap items-center gap-x-3 gap-y-2 text-sm">
              <RowValue v-if="author" :row :column="author" class="font-medium text-highlighted" />
              <NuxtLink
                :to="tenantPath(`/${resource.name}/${row.id}`)"
                class="me-auto text-muted hover:underline"
                >{{ format.dateTime(row.createdAt) }}</NuxtLink
              >
              <div class="flex gap-2">
                <slot :row />
                <DeleteRow :resource :row :title="titleOf(row)" @deleted="refresh()" />
              </div>
            </div>
            <RowFacts :row :columns="facts" />
          </li>
        </ul>
      </RowResults>
    </template>
  </section>
</template>
