<script setup lang="ts">
import { initialsOf } from '@repo/contracts'

defineProps<{ name: string }>()
</script>

<template>
  <!-- UAvatar's own initials cut an emoji in half. -->
  <UAvatar :text="initialsOf(name)" aria-hidden="true" />
</template>
