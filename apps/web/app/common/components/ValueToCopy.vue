<script setup lang="ts">
import CopyButton from './CopyButton.vue'

defineProps<{ label: string; value: string }>()
</script>

<template>
  <div role="group" :aria-label="label" class="flex items-center gap-3">
    <div class="min-w-0 grow text-sm">
      <p class="text-muted">{{ label }}</p>
      <code dir="ltr" class="wrap-anywhere text-highlighted">{{ value }}</code>
    </div>
    <CopyButton :text="value" />
  </div>
</template>
