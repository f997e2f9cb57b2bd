<script setup lang="ts">
import type { AdminCurrency } from '@repo/contracts'
import { minorUnitChoices, useCurrencyForm } from '../../composables/use-currency-form'
import { useCurrencyNames } from '../../composables/use-currency-names'
import EditDialog from '../EditDialog.vue'

const { currency } = defineProps<{ currency: AdminCurrency }>()
const emit = defineEmits<{ saved: []; close: [] }>()

const { t } = useI18n()
const { labelOf } = useCurrencyNames()
const form = useCurrencyForm(currency, () => {
  emit('saved')
  emit('close')
})
</script>

<template>
  <EditDialog
    :form
    :title="t('admin.currencies.edit')"
    :description="labelOf(currency)"
    @close="emit('close')"
  >
    <UFormField v-bind="form.field('name')" :label="t('admin.fields.name')">
      <UInput v-model="form.values.name" />
    </UFormField>
    <UFormField v-bind="form.field('symbol')" :label="t('admin.currencies.symbol')">
      <UInput v-model="form.values.symbol" />
    </UFormField>
    <UFormField
      v-bind="form.field('minorUnits')"
      :label="t('admin.currencies.minorUnits')"
      :help="t('admin.currencies.minorUnitsHelp')"
    >
      <USelect v-model="form.values.minorUnits" :items="minorUnitChoices" class="w-full" />
    </UFormField>
  </EditDialog>
</template>
