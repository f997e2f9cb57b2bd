<script setup lang="ts">
import type { Invoice } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import {
  AdminTable,
  RowTitle,
  StatusBadge,
  TitledSection,
  useMoney,
} from '~/features/foundation/back-office'

defineProps<{ invoices: Invoice[] }>()

const { t } = useI18n()
const format = useFormat()
const money = useMoney()

const columns = computed(() => [
  { key: 'date', label: t('admin.fields.date') },
  { key: 'total', label: t('invoices.total') },
  { key: 'status', label: t('admin.fields.status') },
])
</script>

<template>
  <TitledSection :title="t('invoices.title')">
    <AdminTable
      v-if="invoices.length"
      :rows="invoices"
      :row-key="({ id }) => id"
      :columns
      :label="t('invoices.title')"
    >
      <template #date="{ row }">
        <RowTitle
          :title="format.day(row.issuedAt)"
          :detail="row.number"
          :to="row.hostedUrl ?? undefined"
        />
      </template>
      <template #total="{ row }">{{ money(row.amountCents, row.currency) }}</template>
      <template #status="{ row }"
        ><StatusBadge :status="row.status" :label="t(`invoices.status.${row.status}`)"
      /></template>
    </AdminTable>
    <p v-else class="text-sm text-muted">{{ t('invoices.empty') }}</p>
  </TitledSection>
</template>
