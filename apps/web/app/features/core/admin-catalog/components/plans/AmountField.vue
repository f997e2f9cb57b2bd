<script setup lang="ts">
import type { Unit } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import { useAmounts } from '../../composables/use-amounts'

const PAUSE_MS = 800

const { unit, error } = defineProps<{ label: string; name: string; unit: Unit; error?: string }>()
const typed = defineModel<string>({ required: true })

const { t } = useI18n()
const format = useFormat()
const amounts = useAmounts()
// Half an amount, such as `1 2`, is no mistake while it is being typed.
// A message that waited for the blur would move the button that is being clicked.
const isTyping = ref(false)
watch(typed, (_now, _before, onCleanup) => {
  isTyping.value = true
  const timer = setTimeout(() => (isTyping.value = false), PAUSE_MS)
  onCleanup(() => clearTimeout(timer))
})

const reading = computed(() => amounts.read(typed.value, unit))
const problem = computed(
  () => error ?? (typed.value && !isTyping.value ? reading.value.error : undefined),
)
const understood = computed(() => {
  const { value } = reading.value
  if (value === undefined)
    return t('admin.amount.unreadable', { example: amounts.print(2900, unit) })
  const amount = unit.code
    ? format.money(value, { ...unit, code: unit.code })
    : format.number(value)
  return t('admin.amount.understood', { amount })
})
</script>

<template>
  <UFormField :name :label :error="problem" :help="problem ? undefined : understood">
    <UInput
      v-model="typed"
      :inputmode="unit.minorUnits ? 'decimal' : 'numeric'"
      autocomplete="off"
      dir="ltr"
      maxlength="40"
    />
  </UFormField>
</template>
