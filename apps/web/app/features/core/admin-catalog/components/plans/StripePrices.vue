<script setup lang="ts">
import type { AdminPlan, AdminPrice, Currency } from '@repo/contracts'
import AsyncContent from '~/common/components/AsyncContent.vue'
import { useStripeStatuses } from '../../composables/use-stripe-prices'
import StripeIdDialog from './StripeIdDialog.vue'
import StripePriceRow from './StripePriceRow.vue'

const { plan } = defineProps<{
  plan: AdminPlan
  currencies: Currency[]
  /** While the form has changes, a button here would act on amounts that are no longer shown. */
  isLocked: boolean
}>()
defineEmits<{ imported: [price: AdminPrice] }>()

const { t } = useI18n()
const { statuses, error, refresh } = useStripeStatuses(() => plan)
const isImporting = ref(false)
</script>

<template>
  <p v-if="isLocked" role="status" class="text-sm font-medium text-warning">
    {{ t('admin.stripe.saveFirst') }}
  </p>
  <AsyncContent v-slot="{ data }" :data="statuses" :error @retry="refresh()">
    <ul v-if="data.length" class="divide-y divide-default border-y border-default">
      <StripePriceRow
        v-for="price in data"
        :key="price.id"
        :plan-id="plan.id"
        :price
        :currency="currencies.find(({ code }) => code === price.currency)"
        :is-locked
        :refresh
      />
    </ul>
    <p v-else class="text-sm">{{ t('admin.stripe.noPrices') }}</p>
  </AsyncContent>
  <UButton
    icon="i-lucide-download"
    color="neutral"
    variant="outline"
    :label="t('admin.stripe.import')"
    :disabled="isLocked"
    @click="isImporting = true"
  />
  <StripeIdDialog
    v-if="isImporting"
    :plan-id="plan.id"
    @saved="$emit('imported', $event)"
    @close="isImporting = false"
  />
</template>
