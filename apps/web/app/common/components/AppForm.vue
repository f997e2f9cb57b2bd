<script setup lang="ts">
import type { Form } from '../composables/use-form'
import { provideFormWaits } from '../composables/use-form-waits'
import ErrorAlert from './ErrorAlert.vue'

const { form } = defineProps<{
  form: Form
  submitLabel: string
  /** The button keeps its own width. */
  compact?: boolean
  destructive?: boolean
  readonly?: boolean
}>()

const emit = defineEmits<{ busy: [isBusy: boolean] }>()

const id = useId()
const isLive = ref(false)
const waits = provideFormWaits()
watch(
  () => waits.size > 0,
  (isBusy) => emit('busy', isBusy),
)
const element = () => document.getElementById(id)

// Hydration empties the fields, so what was typed or autofilled before it is put back.
let typed: [HTMLInputElement, string][] = []
onBeforeMount(() => {
  const inputs = element()?.querySelectorAll<HTMLInputElement>('input, textarea') ?? []
  typed = [...inputs]
    .filter((input) => input.value !== input.defaultValue)
    .map((input) => [input, input.value])
})
onMounted(() => {
  for (const [input, value] of typed) {
    input.value = value
    input.dispatchEvent(new Event('input'))
  }
  isLive.value = true
})

async function submit() {
  await form.submit()
  // A field in a tab that its error opens is hidden for longer than one tick.
  await new Promise(requestAnimationFrame)
  const invalid = element()?.querySelector<HTMLElement>('[aria-invalid="true"]')
  if (invalid) invalid.focus()
  // The form's own error is just above its buttons, which in a long form are out of sight.
  else if (form.error) element()?.lastElementChild?.scrollIntoView({ block: 'nearest' })
}
</script>

<template>
  <!-- Until the page is live, the disabled button holds the form back; POST keeps it out of the URL. -->
  <form :id method="post" novalidate class="space-y-5" @submit.prevent="submit">
    <slot />
    <ErrorAlert v-if="form.error" :message="form.error" />
    <div v-if="!readonly" class="flex justify-end gap-2">
      <slot name="cancel" />
      <UButton
        type="submit"
        size="lg"
        :label="submitLabel"
        :color="destructive ? 'error' : 'primary'"
        :block="!compact && !$slots.cancel"
        :disabled="!isLive || waits.size > 0"
        :loading="form.pending"
      />
    </div>
  </form>
</template>
