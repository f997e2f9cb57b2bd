<script setup lang="ts" generic="Row extends BaseRow">
import FormSelect from '~/common/components/FormSelect.vue'
import SearchInput from '~/common/components/SearchInput.vue'
import { RowPicker } from '~/features/foundation/tenant'
import { linkedIn, type RowColumn } from '../column'
import { useMayCall } from '../composables/use-row-access'
import type { RowList } from '../composables/use-row-list'
import type { BaseRow } from '../resource'

const { list, columns } = defineProps<{ list: RowList<Row>; columns: RowColumn<Row>[] }>()

const { t } = useI18n()
const mayCall = useMayCall()
const { query, data, accepts, filterBy } = list

const yesOrNo = [
  { value: 'true', label: t('common.yes') },
  { value: 'false', label: t('common.no') },
]
const choices = columns.flatMap(
  ({ field, label, type, options = type === 'boolean' ? yesOrNo : [] }) =>
    options[0] && accepts({ filter: { [field]: options[0].value } })
      ? { field, label, options: [{ value: null, label: t('rows.all') }, ...options] }
      : [],
)
const pickers = computed(() =>
  columns.flatMap(({ field, label, filter }) => {
    if (!filter || !mayCall(filter.list)) return []
    const id = query.value.filter[filter.name] ?? null
    // After a reload only the rows that were found can say what the filter names.
    const saved = linkedIn(data.value?.data[0]?.[field]).find((row) => row.id === id)
    return { ...filter, label, id, saved }
  }),
)
</script>

<template>
  <div class="flex flex-wrap items-end gap-3 empty:hidden">
    <SearchInput
      v-if="accepts({ filter: { search: 'a' } })"
      :model-value="query.filter.search ?? ''"
      :label="t('rows.search')"
      size="lg"
      @update:model-value="filterBy('search', $event)"
    />
    <UFormField
      v-for="{ field, label, options } in choices"
      :key="field"
      :label
      class="min-w-36 max-sm:flex-1"
    >
      <FormSelect
        :model-value="query.filter[field] ?? null"
        :options
        @update:model-value="filterBy(field, $event)"
      />
    </UFormField>
    <UFormField
      v-for="picker in pickers"
      :key="picker.name"
      :label="picker.label"
      class="min-w-36 max-sm:flex-1 sm:w-48"
    >
      <RowPicker
        :model-value="picker.id"
        :list="picker.list"
        :title-field="picker.titleField"
        :saved="picker.saved"
        :placeholder="t('rows.all')"
        size="lg"
        clearable
        @update:model-value="filterBy(picker.name, $event)"
      />
    </UFormField>
  </div>
</template>
