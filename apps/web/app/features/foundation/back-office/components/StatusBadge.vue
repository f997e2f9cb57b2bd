<script setup lang="ts">
import { statusColor } from '../status-color'

defineProps<{ status: string; label: string }>()
</script>

<template>
  <UBadge :label :color="statusColor(status)" variant="subtle" />
</template>
