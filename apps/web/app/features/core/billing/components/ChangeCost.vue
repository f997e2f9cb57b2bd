<script setup lang="ts">
import type { ChangePreview } from '@repo/contracts'
import InvoiceLines from './invoices/InvoiceLines.vue'

const { preview, isTrial } = defineProps<{ preview: ChangePreview; isTrial: boolean }>()

const { t } = useI18n()

const totals = computed(() => [
  ...(preview.lines.length ? [{ label: t('invoices.tax'), cents: preview.taxCents }] : []),
  { label: t('billing.change.due'), cents: preview.amountCents },
])
const note = computed(() => {
  const sum = preview.lines.reduce((total, line) => total + line.amountCents, 0)
  if (isTrial) return t('billing.change.trial')
  if (sum < 0) return t('billing.change.credit')
  return preview.amountCents < sum ? t('billing.change.reduced') : undefined
})
</script>

<template>
  <InvoiceLines :lines="preview.lines" :totals :currency="preview.currency" is-preview />
  <p v-if="note" class="text-sm text-muted">{{ note }}</p>
</template>
