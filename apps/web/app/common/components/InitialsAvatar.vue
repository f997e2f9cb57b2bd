<script setup lang="ts">
import { initialsOf } from '@repo/contracts'

defineProps<{ name: string; src?: string | null }>()
</script>

<template>
  <!-- UAvatar's own initials cut an emoji in half. -->
  <UAvatar :text="initialsOf(name)" :src="src ?? undefined" alt="" aria-hidden="true" />
</template>
