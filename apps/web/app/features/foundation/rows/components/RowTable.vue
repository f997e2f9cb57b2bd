<script setup lang="ts" generic="Row extends BaseRow">
import { camelCase, snakeCase } from '@repo/contracts'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { isEmpty, type RowColumn } from '../column'
import type { RowList } from '../composables/use-row-list'
import { useRowTitle } from '../composables/use-row-title'
import type { BaseRow } from '../resource'
import RowFilters from './RowFilters.vue'
import RowQuota from './RowQuota.vue'
import RowResults from './RowResults.vue'
import RowValue from './RowValue.vue'

const { list, columns } = defineProps<{
  title: string
  empty: string
  list: RowList<Row>
  columns: RowColumn<Row>[]
}>()
/** A slot with a field's name replaces its cell. */
defineSlots<Partial<Record<string, (props: { row: Row }) => unknown>>>()

const { t } = useI18n()
const { tenantPath } = useCurrentTenant()
const { titleColumn, titleOf } = useRowTitle(columns)
const { resource, query, accepts, sortBy } = list
const { feature } = resource.api.routes.create

const created: RowColumn<Row> = { field: 'createdAt', label: t('rows.created'), type: 'datetime' }
const first = titleColumn ?? created
// A wide table has no room for the time.
const others = [...columns, ...(columns.length > 7 ? [] : [created])].filter(
  (column) => column !== first && !['text', 'files', 'parent'].includes(column.type),
)
const shown = [first, ...others]

const isSortable = ({ field }: RowColumn<Row>) => accepts({ sort: snakeCase(field) })
const definitions = shown.map((column) => ({
  id: column.field,
  accessorFn: (row: Row) => row[column.field],
  enableSorting: isSortable(column),
  meta: {
    class: {
      th: isSortable(column) ? '' : 'max-md:hidden',
      td:
        column === first
          ? 'w-full min-w-44 md:w-auto'
          : 'max-md:has-data-empty:hidden md:max-w-56 md:truncate',
    },
  },
}))

const sort = computed(() => query.value.sort ?? '-created_at')
const sorting = computed(() => [
  { id: camelCase(sort.value.replace(/^-/, '')), desc: sort.value.startsWith('-') },
])

function iconOf({ field }: RowColumn<Row>) {
  if (sorting.value[0]?.id !== field) return 'i-lucide-chevrons-up-down'
  return sorting.value[0].desc ? 'i-lucide-arrow-down' : 'i-lucide-arrow-up'
}

function toggle({ field }: RowColumn<Row>) {
  sortBy(sort.value === snakeCase(field) ? `-${snakeCase(field)}` : snakeCase(field))
}

/** On a phone each row becomes a card, and the header a line of buttons that sort. */
const ui = {
  root: 'rounded-xl border border-default',
  base: 'max-md:block',
  thead: 'bg-muted/50 max-md:block max-md:overflow-x-auto max-md:*:flex',
  tbody:
    'max-md:block max-md:*:flex max-md:*:flex-wrap max-md:*:gap-x-4 max-md:*:gap-y-1.5 max-md:*:p-3',
  th: 'px-3 py-2 font-medium whitespace-nowrap',
  td: 'text-default whitespace-normal max-md:p-0 max-md:wrap-anywhere md:px-3 md:py-3',
}
</script>

<template>
  <RowQuota v-if="feature" :feature />
  <RowFilters :list :columns />
  <RowResults v-slot="{ rows }" :list :empty>
    <UTable
      :data="rows"
      :columns="definitions"
      :caption="title"
      :sorting
      :sorting-options="{ manualSorting: true }"
      :ui
    >
      <template v-for="column in shown" :key="column.field" #[`${column.field}-header`]>
        <UButton
          v-if="isSortable(column)"
          :label="column.label"
          :trailing-icon="iconOf(column)"
          color="neutral"
          variant="ghost"
          class="-mx-2.5 text-highlighted"
          :ui="{ trailingIcon: 'size-4 text-muted' }"
          @click="toggle(column)"
        />
        <template v-else>{{ column.label }}</template>
      </template>
      <template #[`${first.field}-cell`]="{ row: { original: row } }">
        <NuxtLink
          :to="tenantPath(`/${resource.name}/${row.id}`)"
          dir="auto"
          class="line-clamp-2 font-medium wrap-anywhere text-highlighted hover:underline"
          >{{ titleOf(row) }}</NuxtLink
        >
      </template>
      <template
        v-for="column in others"
        :key="column.field"
        #[`${column.field}-cell`]="{ row: { original: row } }"
      >
        <span
          aria-hidden="true"
          class="me-1.5 text-muted md:hidden"
          :data-empty="isEmpty(row[column.field]) || undefined"
          >{{ column.label }}</span
        >
        <slot :name="column.field" :row><RowValue :row :column /></slot>
      </template>
    </UTable>
  </RowResults>
</template>
