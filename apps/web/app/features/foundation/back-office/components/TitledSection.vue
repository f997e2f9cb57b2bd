<script setup lang="ts">
defineProps<{ title: string; description?: string }>()

const headingId = useId()
</script>

<template>
  <section
    :aria-labelledby="headingId"
    class="space-y-4 rounded-xl border border-default p-4 sm:p-5"
  >
    <div class="flex flex-wrap items-start justify-between gap-3">
      <div>
        <h2 :id="headingId" class="font-semibold text-highlighted">{{ title }}</h2>
        <p v-if="description" class="mt-1 text-sm text-muted">{{ description }}</p>
      </div>
      <slot name="actions" />
    </div>
    <slot />
  </section>
</template>
