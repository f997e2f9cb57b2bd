<script setup lang="ts">
import { PlanScreen } from '~/features/core/admin-catalog'
</script>

<template>
  <PlanScreen />
</template>
