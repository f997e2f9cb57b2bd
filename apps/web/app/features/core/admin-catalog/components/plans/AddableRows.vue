<script setup lang="ts">
import ErrorAlert from '~/common/components/ErrorAlert.vue'

const { options } = defineProps<{
  addLabel: string
  options: { value: string; label: string }[]
  /** About the rows as a whole. */
  error?: string
}>()
const emit = defineEmits<{ add: [value: string] }>()

const rows = useTemplateRef<HTMLElement>('rows')
let hasAdded = false

const items = computed(() =>
  options.map(({ value, label }) => ({
    label,
    onSelect() {
      hasAdded = true
      emit('add', value)
    },
  })),
)

// The menu would give the focus back to its button, which the last choice disables.
function focusNewRow(event: Event) {
  if (!hasAdded) return
  hasAdded = false
  event.preventDefault()
  rows.value?.lastElementChild?.querySelector<HTMLElement>('input, button')?.focus()
}
</script>

<template>
  <div ref="rows" class="space-y-4 empty:hidden"><slot /></div>
  <ErrorAlert v-if="error" :message="error" />
  <UDropdownMenu
    :items
    :content="{ align: 'start', onCloseAutoFocus: focusNewRow }"
    :ui="{ content: 'max-h-72 max-w-80' }"
  >
    <UButton
      icon="i-lucide-plus"
      color="neutral"
      variant="outline"
      :label="addLabel"
      :disabled="!options.length"
    />
  </UDropdownMenu>
</template>
