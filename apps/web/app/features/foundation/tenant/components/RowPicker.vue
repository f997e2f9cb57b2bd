<script setup lang="ts">
import type { RouteDefinition } from '@repo/contracts'
import { useRowSearch, type PickedRow } from '../composables/use-row-search'

const {
  list,
  titleField,
  saved = null,
} = defineProps<{
  /** A route that lists a tenant's rows, with `filter[search]`. */
  list: RouteDefinition
  titleField: string
  /** The row that the form began with, which the first page may not have. */
  saved?: { id: string; title?: string; name?: string } | null
  clearable?: boolean
}>()
const id = defineModel<string | null>({ required: true })

const { t } = useI18n()
const { term, rows, problem } = useRowSearch(list, titleField)

// Outside the component, so that a dialog that was hidden still knows what its draft names.
const labels = useState<Record<string, string>>('tenant:picked-rows', () => ({}))
const picked = computed({
  get(): PickedRow | undefined {
    if (!id.value) return undefined
    const label = id.value === saved?.id ? (saved.title ?? saved.name) : labels.value[id.value]
    return { id: id.value, label: label ?? '' }
  },
  set(row) {
    if (row) labels.value[row.id] = row.label
    id.value = row?.id ?? null
  },
})

// Once closed, Reka UI would still point at an option that is gone.
const open = ref(false)
const aria = computed(() => (open.value ? {} : { 'aria-activedescendant': '' }))
</script>

<template>
  <UInputMenu
    v-bind="aria"
    v-model:open="open"
    v-model="picked"
    v-model:search-term="term"
    :items="rows"
    by="id"
    :clear="clearable"
    ignore-filter
    open-on-click
    class="w-full"
  >
    <template #empty>{{ problem ?? t('common.noResults') }}</template>
  </UInputMenu>
</template>
