<script setup lang="ts">
import { invoiceStatus } from '@repo/contracts'
import AsyncContent from '~/common/components/AsyncContent.vue'
import EmptyState from '~/common/components/EmptyState.vue'
import NativeSelect from '~/common/components/NativeSelect.vue'
import PagedList from '~/common/components/PagedList.vue'
import { useFormat } from '~/common/composables/use-format'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { useInvoices } from '../../composables/use-invoices'
import { useMoney } from '../../composables/use-money'
import InvoiceBadge from './InvoiceBadge.vue'

const { t } = useI18n()
const format = useFormat()
const money = useMoney()
const { tenantPath } = useCurrentTenant()
const { invoices, page, status, error, refresh } = useInvoices()

const options = computed(() => [
  { value: '', label: t('invoices.all') },
  ...invoiceStatus
    .exclude(['unknown'])
    .options.map((value) => ({ value, label: t(`invoices.status.${value}`) })),
])
</script>

<template>
  <NativeSelect v-model="status" :options :label="t('invoices.filter')" icon="i-lucide-funnel" />
  <AsyncContent v-slot="{ data }" :data="invoices" :error @retry="refresh()">
    <PagedList v-model:page="page" :list="data" search="">
      <template #default="{ item: invoice }">
        <NuxtLink
          :to="tenantPath(`/billing/invoices/${invoice.id}`)"
          class="flex items-center gap-4 p-4 -outline-offset-2 outline-primary transition-colors hover:bg-muted"
        >
          <div class="min-w-0 flex-1">
            <p class="font-medium text-highlighted">{{ format.day(invoice.issuedAt) }}</p>
            <p class="truncate text-sm text-muted">{{ invoice.number }}</p>
          </div>
          <InvoiceBadge :status="invoice.status" />
          <p class="min-w-20 text-end font-medium text-highlighted tabular-nums">
            {{ money(invoice.amountCents, invoice.currency) }}
          </p>
        </NuxtLink>
      </template>
      <template #empty>
        <EmptyState
          role="status"
          icon="i-lucide-receipt-text"
          :title="status ? t('invoices.noneWithStatus') : t('invoices.empty')"
          :description="status ? undefined : t('invoices.emptyHint')"
        />
      </template>
    </PagedList>
  </AsyncContent>
</template>
