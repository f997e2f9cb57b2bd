<script setup lang="ts">
import { fromWallClock, wallClock } from '@repo/contracts'
import { useTimeZone } from '../composables/use-time-zone'

/** ISO 8601, or null when empty. It is shown and typed in the profile's time zone. */
const time = defineModel<string | null>({ required: true })
const zone = useTimeZone()

const typed = ref('')
const asSent = (value: string) => {
  const date = fromWallClock(value, zone.value)
  return Number.isNaN(date.getTime()) ? 'incomplete' : date.toISOString()
}

// What is half typed stays as it is.
watch(
  time,
  (value) => {
    if (value !== 'incomplete') typed.value = value ? wallClock(new Date(value), zone.value) : ''
  },
  { immediate: true },
)

// A hidden dialog has lost it, so the field is empty now.
onMounted(() => time.value === 'incomplete' && (time.value = null))

function read(event: Event) {
  const { value, validity } = event.target as HTMLInputElement
  if (value && value === typed.value) return
  typed.value = value
  if (validity.badInput || value.startsWith('0')) time.value = 'incomplete'
  else time.value = value ? asSent(value) : null
}
</script>

<template>
  <UInput
    type="datetime-local"
    max="9999-12-31T23:59"
    :model-value="typed"
    @input="read"
    @keyup="read"
  />
</template>
