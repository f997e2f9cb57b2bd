<script setup lang="ts">
import { minorUnitsOf, parseAmount, printAmount, type MoneyValue } from '@repo/contracts'
import { useTenantDetails } from '~/features/foundation/tenant'

/** Null when empty. What cannot be read has NaN as its amount, which the form then refuses. */
const money = defineModel<MoneyValue | null>({ required: true })

const { t, locale } = useI18n()
const { details } = useTenantDetails()

const chosen = ref(money.value?.currency)
const currency = computed(() => chosen.value ?? details.value?.preferredCurrency ?? 'EUR')
const currencies = computed(() =>
  [...new Set([currency.value, ...Intl.supportedValuesOf('currency')])].sort(),
)
const unit = () => ({ code: currency.value, minorUnits: minorUnitsOf(currency.value) })
const typed = ref('')

function read(): MoneyValue | null {
  const unsigned = typed.value.replace(/^\s*[-−]/, '')
  const parsed = parseAmount(unsigned, unit(), locale.value, Number.MAX_SAFE_INTEGER)
  if (!typed.value.trim()) return null
  const cents = parsed.problem ? NaN : parsed.value
  return { amountCents: unsigned === typed.value ? cents : 0 - cents, currency: currency.value }
}

function show(value: MoneyValue | null) {
  if (JSON.stringify(value) === JSON.stringify(read())) return
  chosen.value = value?.currency
  typed.value =
    value && !Number.isNaN(value.amountCents)
      ? (value.amountCents < 0 ? '-' : '') +
        printAmount(Math.abs(value.amountCents), unit(), locale.value)
      : ''
}

function change(amount: string, code: string) {
  typed.value = amount
  chosen.value = code
  money.value = read()
}

watch(money, show, { immediate: true })
// A hidden dialog has lost the text that could not be read, so the field is empty now.
onMounted(() => Number.isNaN(money.value?.amountCents) && (money.value = null))
</script>

<template>
  <div class="flex gap-2">
    <UInput
      :model-value="typed"
      inputmode="decimal"
      size="lg"
      @update:model-value="change(String($event), currency)"
    />
    <select
      :value="currency"
      :aria-label="t('rows.currency')"
      class="h-9 cursor-pointer rounded-md border border-accented bg-default px-2 text-highlighted outline-primary focus-visible:outline-2 md:text-sm"
      @change="change(typed, ($event.target as HTMLSelectElement).value)"
    >
      <option v-for="code in currencies" :key="code" :value="code">{{ code }}</option>
    </select>
  </div>
</template>
