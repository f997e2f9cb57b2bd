<script setup lang="ts">
import type { RouteDefinition } from '@repo/contracts'
import { usePickOnLeave, useRowSearch } from '~/features/foundation/tenant'
import type { Linked } from '../column'

const {
  list,
  titleField,
  saved = [],
} = defineProps<{
  list: RouteDefinition
  titleField: string
  saved?: Linked[]
}>()
const ids = defineModel<string[]>({ required: true })

const { t } = useI18n()
const { term, rows, problem, isLoading, search, holdEnter, open, aria, asPicked, remember } =
  useRowSearch(list, titleField)

const { listeners, forget } = usePickOnLeave({
  search,
  pick(row): void {
    if (row && !ids.value.includes(row.id)) picked.value = [...picked.value, row]
  },
})

const picked = computed({
  get: () => ids.value.map((id) => asPicked(id, saved)),
  set(chosen) {
    forget()
    for (const row of chosen) remember(row)
    ids.value = chosen.map(({ id }) => id)
  },
})
</script>

<template>
  <UInputMenu
    v-bind="aria"
    v-model:open="open"
    v-model="picked"
    v-model:search-term="term"
    :items="rows"
    by="id"
    multiple
    ignore-filter
    open-on-click
    size="lg"
    class="w-full"
    v-on="listeners"
    @keydown.enter="holdEnter"
  >
    <template #empty>{{
      isLoading ? t('common.loading') : (problem ?? t('common.noResults'))
    }}</template>
  </UInputMenu>
</template>
