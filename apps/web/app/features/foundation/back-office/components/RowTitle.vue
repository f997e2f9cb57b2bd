<script setup lang="ts">
defineProps<{ title: string; detail?: string | null; to?: string }>()
</script>

<template>
  <p class="flex flex-wrap items-center gap-x-2 font-medium wrap-anywhere text-highlighted">
    <NuxtLink v-if="to" :to class="flex min-h-6 items-center hover:underline">{{ title }}</NuxtLink>
    <span v-else>{{ title }}</span>
    <slot />
  </p>
  <p v-if="detail" class="text-xs wrap-anywhere text-muted">{{ detail }}</p>
</template>
