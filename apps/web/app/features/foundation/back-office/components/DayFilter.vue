<script setup lang="ts">
const day = defineModel<string>()

// A year that is still being typed reads as 0002, then 0020: the field must keep it meanwhile.
const typed = ref(day.value ?? '')
watch(day, (value) => (typed.value = value ?? ''))
watch(typed, (value) => {
  if (!value.startsWith('0')) day.value = value || undefined
})
</script>

<template>
  <UInput v-model="typed" type="date" max="9999-12-31" />
</template>
