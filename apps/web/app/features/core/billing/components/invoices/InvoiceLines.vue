<script setup lang="ts">
import type { InvoiceLine } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import { useMoney } from '../../composables/use-money'

const { isPreview } = defineProps<{
  lines: InvoiceLine[]
  /** The last one stands out. */
  totals: { label: string; cents: number }[]
  currency: string
  /** An invoice has UTC days, as its PDF does. A preview has the reader's, as the subscription beside it does. */
  isPreview?: boolean
}>()

const { t } = useI18n()
const format = useFormat()
const money = useMoney()
const day = (value: Date) => (isPreview ? format.date(value) : format.day(value))
</script>

<template>
  <table class="w-full text-sm">
    <thead v-if="lines.length" class="text-muted">
      <tr class="border-b border-default">
        <th scope="col" class="pb-2 text-start font-normal">{{ t('invoices.item') }}</th>
        <th scope="col" class="pb-2 text-end font-normal">{{ t('billing.amount') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="(line, position) in lines"
        :key="position"
        class="border-b border-default align-top"
      >
        <td class="py-3 pe-4">
          <p class="wrap-anywhere text-highlighted">{{ line.description }}</p>
          <p class="text-muted">{{ day(line.periodStart) }} – {{ day(line.periodEnd) }}</p>
          <p v-if="line.quantity !== 1" class="text-muted">
            {{ t('invoices.quantity', { quantity: format.number(line.quantity) }) }}
          </p>
        </td>
        <td class="py-3 text-end whitespace-nowrap text-highlighted tabular-nums">
          {{ money(line.amountCents, currency) }}
        </td>
      </tr>
    </tbody>
    <tfoot>
      <tr
        v-for="{ label, cents } in totals"
        :key="label"
        class="last:text-base last:font-semibold last:text-highlighted"
      >
        <th scope="row" class="pe-4 pt-3 text-start font-[weight:inherit]">{{ label }}</th>
        <td class="pt-3 text-end whitespace-nowrap tabular-nums">{{ money(cents, currency) }}</td>
      </tr>
    </tfoot>
  </table>
</template>
