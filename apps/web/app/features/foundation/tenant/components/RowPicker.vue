<script setup lang="ts">
import type { RouteDefinition } from '@repo/contracts'
import { usePickOnLeave } from '../composables/use-pick-on-leave'
import { useRowSearch } from '../composables/use-row-search'

const {
  list,
  titleField,
  saved = null,
  except = '',
  clearable,
} = defineProps<{
  /** A route that lists a tenant's rows, with `filter[search]`. */
  list: RouteDefinition
  titleField: string
  /** The row that the form began with, which the first page may not have. */
  saved?: { id: string; title?: string; name?: string } | null
  /** The id of a row that is not offered, such as the one being edited. */
  except?: string
  clearable?: boolean
}>()
const id = defineModel<string | null>({ required: true })

const { t } = useI18n()
const { term, rows, problem, isLoading, search, holdEnter, open, aria, asPicked, remember } =
  useRowSearch(list, titleField)

const offered = computed(() => rows.value.filter((row) => row.id !== except))
const { listeners, forget } = usePickOnLeave({
  search,
  pick(row): void {
    if (row ? row.id !== except : clearable) picked.value = row
  },
})

const picked = computed({
  get: () => (id.value ? asPicked(id.value, saved ? [saved] : []) : undefined),
  set(row) {
    forget()
    if (row) remember(row)
    id.value = row?.id ?? null
  },
})

/** So that typing replaces the picked row's title. */
function selectText({ target }: FocusEvent) {
  if (target instanceof HTMLInputElement) target.select()
}
</script>

<template>
  <UInputMenu
    v-bind="aria"
    v-model:open="open"
    v-model="picked"
    v-model:search-term="term"
    :items="offered"
    by="id"
    :clear="clearable"
    ignore-filter
    open-on-click
    class="w-full"
    v-on="listeners"
    @focus="selectText"
    @keydown.enter="holdEnter"
  >
    <template #empty>{{
      isLoading ? t('common.loading') : (problem ?? t('common.noResults'))
    }}</template>
  </UInputMenu>
</template>
