<script setup lang="ts">
/** Null when empty, and NaN when what was typed is no whole number, which the form then refuses. */
const number = defineModel<number | null>({ required: true })

const typed = ref('')

function read(): number | null {
  const text = typed.value.normalize('NFKC').trim().replace('−', '-')
  if (!text) return null
  return /^[-+]?\d+$/.test(text) ? Number(text) : NaN
}

function change(text: string) {
  typed.value = text
  number.value = read()
}

watch(
  number,
  (value) => {
    if (!Object.is(value, read())) typed.value = Number.isFinite(value) ? String(value) : ''
  },
  { immediate: true },
)
</script>

<template>
  <!-- With type="number" a browser drops what it cannot read, so that 1,5 becomes 15. The numeric keypad of iOS has no minus. -->
  <UInput :model-value="typed" autocomplete="off" @update:model-value="change(String($event))" />
</template>
