<script setup lang="ts">
import { UsageOverview } from '~/features/core/billing'
</script>

<template>
  <div class="space-y-6"><UsageOverview /></div>
</template>
