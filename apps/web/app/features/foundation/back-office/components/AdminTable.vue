<script setup lang="ts" generic="Row, Key extends string">
defineProps<{
  label: string
  rows: Row[]
  rowKey: (row: Row) => string
  /** `sort` is the API's name for the order. A phone leaves out the `wide` columns. */
  columns: { key: Key; label: string; sort?: string; wide?: boolean }[]
  sort?: string
}>()
defineEmits<{ sort: [field: string] }>()
defineSlots<Record<Key | 'actions', (props: { row: Row }) => unknown>>()

const { t } = useI18n()

const icons = {
  ascending: 'i-lucide-arrow-up',
  descending: 'i-lucide-arrow-down',
  none: 'i-lucide-chevrons-up-down',
}

function directionOf(field: string, sort?: string) {
  if (sort === field) return 'ascending'
  return sort === `-${field}` ? 'descending' : 'none'
}
</script>

<template>
  <div class="relative overflow-x-auto rounded-xl border border-default">
    <table class="w-full text-sm" :aria-label="label">
      <thead class="bg-muted/50 text-highlighted">
        <tr class="*:px-3 *:py-2 *:text-start *:font-medium">
          <th
            v-for="column in columns"
            :key="column.key"
            scope="col"
            :class="{ 'max-md:hidden': column.wide }"
            :aria-sort="column.sort ? directionOf(column.sort, sort) : undefined"
          >
            <UButton
              v-if="column.sort"
              :label="column.label"
              :trailing-icon="icons[directionOf(column.sort, sort)]"
              color="neutral"
              variant="ghost"
              class="-mx-2.5 text-highlighted"
              :ui="{ trailingIcon: 'size-4 text-muted' }"
              @click="$emit('sort', column.sort)"
            />
            <template v-else>{{ column.label }}</template>
          </th>
          <th v-if="$slots.actions" scope="col">
            <span class="sr-only">{{ t('admin.list.actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="rowKey(row)" class="border-t border-default *:py-3">
          <td v-for="{ key, wide } in columns" :key class="px-3" :class="{ 'max-md:hidden': wide }">
            <slot :name="key" :row />
          </td>
          <td v-if="$slots.actions" class="w-0 pe-2">
            <div class="flex justify-end"><slot name="actions" :row /></div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
