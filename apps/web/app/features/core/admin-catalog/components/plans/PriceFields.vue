<script setup lang="ts">
import type { AdminCurrency, Currency } from '@repo/contracts'
import type { FieldProps } from '~/common/composables/use-form'
import { TitledSection } from '~/features/foundation/back-office'
import { useCurrencyNames } from '../../composables/use-currency-names'
import type { PlanValues } from '../../composables/use-plan-values'
import AddableRows from './AddableRows.vue'
import AmountField from './AmountField.vue'

const { currencies } = defineProps<{
  field: FieldProps<'prices'>
  currencies: AdminCurrency[]
}>()
const prices = defineModel<PlanValues['prices']>({ required: true })

const { t } = useI18n()
const names = useCurrencyNames()

function labelOf(currency: Currency) {
  const name = names.labelOf(currency)
  const isActive = currencies.some(({ code, isActive }) => code === currency.code && isActive)
  return isActive ? name : t('admin.inactiveNamed', { name })
}

const unpriced = computed(() =>
  currencies
    .filter(({ code }) => !prices.value.some(({ currency }) => currency.code === code))
    .map((currency) => ({ value: currency.code, label: labelOf(currency) })),
)

function add(code: string) {
  const currency = currencies.find((one) => one.code === code)
  if (currency) prices.value = [...prices.value, { currency, priceCents: '' }]
}
</script>

<template>
  <TitledSection :title="t('admin.prices.title')" :description="t('admin.prices.description')">
    <AddableRows
      :add-label="t('admin.prices.add')"
      :options="unpriced"
      :error="field('prices').error"
      @add="add"
    >
      <div
        v-for="(price, index) in prices"
        :key="price.currency.code"
        class="flex items-start gap-2"
      >
        <AmountField
          v-model="price.priceCents"
          :name="`prices.${index}.priceCents`"
          :error="
            field(`prices.${index}.priceCents`).error ?? field(`prices.${index}.currency`).error
          "
          :label="labelOf(price.currency)"
          :unit="price.currency"
          class="min-w-0 flex-1"
        />
        <UButton
          icon="i-lucide-x"
          color="neutral"
          variant="ghost"
          class="mt-6"
          :aria-label="t('admin.removeNamed', { name: price.currency.code })"
          @click="prices = prices.toSpliced(index, 1)"
        />
      </div>
    </AddableRows>
  </TitledSection>
</template>
