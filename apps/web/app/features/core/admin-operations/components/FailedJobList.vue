<script setup lang="ts">
import { useFormat } from '~/common/composables/use-format'
import { AdminTable, ListFrame, RowTitle, useAdminPath } from '~/features/foundation/back-office'
import { useFailedJobs } from '../composables/use-operations'

const { t } = useI18n()
const format = useFormat()
const adminPath = useAdminPath()
const { list, retry } = useFailedJobs()

const columns = computed(() => [
  { key: 'job', label: t('admin.jobs.job') },
  { key: 'attempts', label: t('admin.jobs.attempts'), wide: true },
  { key: 'created', label: t('admin.fields.created'), sort: 'created_at', wide: true },
  { key: 'next', label: t('admin.jobs.next') },
])
</script>

<template>
  <ListFrame
    v-slot="table"
    :list
    icon="i-lucide-circle-check"
    :empty="t('admin.jobs.empty')"
    :description="t('admin.jobs.emptyHint')"
  >
    <AdminTable v-bind="table" :columns :label="t('admin.jobs.title')">
      <template #job="{ row }">
        <RowTitle
          :title="row.name"
          :detail="row.error"
          :to="row.tenantId ? adminPath(`/tenants/${row.tenantId}`) : undefined"
        />
      </template>
      <template #attempts="{ row }">{{ format.number(row.attempts) }}</template>
      <template #created="{ row }">{{ format.dateTime(row.createdAt) }}</template>
      <template #next="{ row }">
        <template v-if="row.retriesAt">{{ format.dateTime(row.retriesAt) }}</template>
        <UBadge v-else color="error" variant="subtle" :label="t('admin.jobs.givenUp')" />
      </template>
      <template #actions="{ row }">
        <UButton
          icon="i-lucide-rotate-cw"
          color="neutral"
          variant="ghost"
          :title="t('common.retry')"
          :aria-label="t('admin.jobs.retry', { name: row.name })"
          @click="retry.run(row.id)"
        />
      </template>
    </AdminTable>
  </ListFrame>
</template>
