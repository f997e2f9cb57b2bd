<script setup lang="ts" generic="Row extends BaseRow">
import { useCurrentTenant } from '~/features/foundation/tenant'
import type { RowColumn } from '../column'
import { useRowAccess } from '../composables/use-row-access'
import type { RowList } from '../composables/use-row-list'
import type { BaseRow } from '../resource'
import CsvImportDialog from './CsvImportDialog.vue'

const { list } = defineProps<{ list: RowList<Row>; columns: RowColumn<Row>[] }>()

const { t, locale } = useI18n()
const { resource, query, parent } = list
const { mayCreate } = useRowAccess(resource)

const { tenant } = useCurrentTenant()
const exportUrl = computed(() => {
  // It was renamed or closed in another tab, and this page is about to go.
  if (!tenant.value) return undefined
  const url = resource.api.csv?.exportUrl({ filter: query.value.filter }, parent)
  return url && `${url}${url.includes('?') ? '&' : '?'}lang=${locale.value}`
})
</script>

<template>
  <template v-if="exportUrl">
    <UButton
      :href="exportUrl"
      external
      download
      icon="i-lucide-download"
      color="neutral"
      variant="outline"
      :label="t('rows.csv.export')"
      :ui="{ label: 'max-sm:sr-only' }"
    />
    <CsvImportDialog v-if="mayCreate()" :list :columns />
  </template>
</template>
