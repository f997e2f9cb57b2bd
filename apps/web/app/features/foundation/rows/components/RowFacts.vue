<script setup lang="ts" generic="Row">
import { isEmpty, type RowColumn } from '../column'
import RowValue from './RowValue.vue'

const { row, columns } = defineProps<{ row: Row; columns: RowColumn<Row>[] }>()

const isWide = ({ type }: RowColumn<Row>) => type === 'text' || type === 'files'
const shown = computed(() => [
  ...columns.filter((column) => !isWide(column)),
  ...columns.filter((column) => isWide(column) && !isEmpty(row[column.field])),
])
</script>

<template>
  <dl class="grid grid-cols-2 gap-4 sm:grid-cols-3">
    <div v-for="column in shown" :key="column.field" :class="{ 'col-span-full': isWide(column) }">
      <dt
        class="mb-0.5 text-sm text-muted"
        :class="{ 'sr-only': shown.length === 1 && isWide(column) }"
      >
        {{ column.label }}
      </dt>
      <dd class="wrap-anywhere text-highlighted"><RowValue :row :column /></dd>
    </div>
  </dl>
</template>
