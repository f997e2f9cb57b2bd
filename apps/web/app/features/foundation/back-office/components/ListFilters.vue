<script setup lang="ts">
import SearchInput from '~/common/components/SearchInput.vue'
import type { AdminList } from '../composables/use-admin-list'
import DayFilter from './DayFilter.vue'

// A select cannot have an empty value.
const ANY = '*'

defineProps<{ list: AdminList<unknown> }>()

const { t } = useI18n()
</script>

<template>
  <div v-if="list.isSearchable || list.filters.length" role="search" class="flex flex-wrap gap-2">
    <SearchInput
      v-if="list.isSearchable"
      :model-value="list.search"
      :label="t('admin.list.search')"
      class="w-full sm:w-56"
      @update:model-value="list.setSearch"
    />
    <template v-for="filter in list.filters" :key="filter.name">
      <USelect
        v-if="!filter.kind"
        :model-value="filter.value ?? ANY"
        :items="[{ value: ANY, label: filter.anyLabel }, ...(filter.options ?? [])]"
        :aria-label="filter.label"
        :highlight="filter.value !== undefined"
        class="max-w-full max-sm:grow sm:max-w-56"
        :class="{ 'max-sm:w-full': !list.isSearchable }"
        :ui="{ content: 'min-w-fit' }"
        @update:model-value="list.setFilter(filter.name, $event === ANY ? undefined : $event)"
      />
      <label
        v-else-if="filter.kind === 'day'"
        class="flex min-w-0 gap-x-2 text-sm text-muted max-sm:flex-1 max-sm:flex-col sm:items-center sm:ps-2"
      >
        <span class="shrink-0">{{ filter.label }}</span>
        <DayFilter
          :model-value="filter.value"
          @update:model-value="list.setFilter(filter.name, $event)"
        />
      </label>
      <UButton
        v-else-if="filter.value"
        trailing-icon="i-lucide-x"
        variant="subtle"
        :label="filter.label"
        :aria-label="t('admin.list.removeFilter', { name: filter.label })"
        @click="list.setFilter(filter.name, undefined)"
      />
    </template>
  </div>
</template>
