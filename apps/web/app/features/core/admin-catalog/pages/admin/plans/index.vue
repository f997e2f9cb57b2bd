<script setup lang="ts">
import { PlanList } from '~/features/core/admin-catalog'
</script>

<template>
  <PlanList />
</template>
