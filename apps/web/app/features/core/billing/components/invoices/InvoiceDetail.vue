<script setup lang="ts">
import type { Invoice } from '@repo/contracts'
import AsyncContent from '~/common/components/AsyncContent.vue'
import { useFormat } from '~/common/composables/use-format'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { useInvoice } from '../../composables/use-invoice'
import PayButton from '../PayButton.vue'
import InvoiceBadge from './InvoiceBadge.vue'
import InvoiceLines from './InvoiceLines.vue'

const { invoiceId } = defineProps<{ invoiceId: string }>()

const { t } = useI18n()
const format = useFormat()
const { can } = useCurrentTenant()
const { invoice, pdfUrl, error, refresh } = useInvoice(invoiceId)

function totalsOf({
  subtotalCents,
  discountCents,
  taxCents,
  amountCents,
  amountDueCents,
}: Invoice) {
  return [
    { label: t('invoices.subtotal'), cents: subtotalCents },
    discountCents ? { label: t('invoices.discount'), cents: -discountCents } : [],
    { label: t('invoices.tax'), cents: taxCents },
    { label: t('invoices.total'), cents: amountCents },
    amountDueCents === amountCents ? [] : { label: t('invoices.due'), cents: amountDueCents },
  ].flat()
}
</script>

<template>
  <AsyncContent v-slot="{ data }" :data="invoice" :error @retry="refresh()">
    <article class="mx-auto max-w-3xl space-y-6 rounded-xl border border-default p-5">
      <div class="flex flex-wrap items-start justify-between gap-4">
        <div>
          <h2 class="text-xl font-semibold wrap-anywhere text-highlighted">
            {{ t('invoices.numbered', { number: data.number ?? '' }) }}
          </h2>
          <p class="mt-1 flex items-center gap-3 text-sm text-muted">
            {{ format.day(data.issuedAt) }}
            <InvoiceBadge :status="data.status" />
          </p>
        </div>
        <div class="flex flex-wrap gap-2">
          <UButton
            :to="pdfUrl"
            external
            download
            icon="i-lucide-download"
            color="neutral"
            variant="outline"
            :label="t('invoices.pdf')"
          />
          <PayButton
            v-if="data.status === 'open' && data.hostedUrl && can('billing.manage')"
            :url="data.hostedUrl"
          />
        </div>
      </div>
      <InvoiceLines :lines="data.lines" :totals="totalsOf(data)" :currency="data.currency" />
    </article>
  </AsyncContent>
</template>
