<script setup lang="ts">
import type { InvoiceDifference } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import {
  AdminTable,
  ListFrame,
  RowTitle,
  useAdminPath,
  useMoney,
} from '~/features/foundation/back-office'
import { useInvoiceDifferences } from '../composables/use-operations'

const { t } = useI18n()
const format = useFormat()
const money = useMoney()
const adminPath = useAdminPath()
const list = useInvoiceDifferences()

const columns = computed(() => [
  { key: 'invoice', label: t('admin.differences.invoice') },
  { key: 'expected', label: t('admin.differences.expected') },
  { key: 'billed', label: t('admin.differences.billed') },
  { key: 'date', label: t('admin.fields.date'), sort: 'created_at', wide: true },
])

const partOf = ({ linePosition }: InvoiceDifference) =>
  linePosition === null
    ? t('invoices.total')
    : t('admin.differences.line', { number: linePosition + 1 })
</script>

<template>
  <ListFrame
    v-slot="table"
    :list
    icon="i-lucide-scale"
    :empty="t('admin.differences.empty')"
    :description="t('admin.differences.emptyHint')"
  >
    <AdminTable v-bind="table" :columns :label="t('admin.differences.title')">
      <template #invoice="{ row }">
        <RowTitle
          :title="row.invoiceNumber ?? row.invoiceId"
          :detail="partOf(row)"
          :to="adminPath(`/tenants/${row.tenantId}`)"
        />
      </template>
      <template #expected="{ row }">{{ money(row.expectedCents, row.currency) }}</template>
      <template #billed="{ row }">{{ money(row.billedCents, row.currency) }}</template>
      <template #date="{ row }">{{ format.dateTime(row.createdAt) }}</template>
    </AdminTable>
  </ListFrame>
</template>
