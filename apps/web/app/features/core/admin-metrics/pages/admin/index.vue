<script setup lang="ts">
import { MetricsOverview } from '~/features/core/admin-metrics'
</script>

<template>
  <MetricsOverview />
</template>
