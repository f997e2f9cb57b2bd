<script setup lang="ts">
import type { AdminPrice } from '@repo/contracts'
import { useStripeIdForm } from '../../composables/use-stripe-prices'
import EditDialog from '../EditDialog.vue'

/** Links the given price or, with none, imports one. */
const { planId, priceId } = defineProps<{ planId: string; priceId?: string }>()
const emit = defineEmits<{ saved: [price: AdminPrice]; close: [] }>()

const { t } = useI18n()
const form = useStripeIdForm(planId, priceId, (price) => {
  emit('saved', price)
  emit('close')
})
</script>

<template>
  <EditDialog
    :form
    :title="priceId ? t('admin.stripe.link') : t('admin.stripe.import')"
    :description="priceId ? t('admin.stripe.linkHelp') : t('admin.stripe.importHelp')"
    @close="emit('close')"
  >
    <UFormField v-bind="form.field('stripePriceId')" :label="t('admin.stripe.id')">
      <UInput
        v-model="form.values.stripePriceId"
        autocapitalize="off"
        autocomplete="off"
        spellcheck="false"
        class="font-mono"
      />
    </UFormField>
  </EditDialog>
</template>
