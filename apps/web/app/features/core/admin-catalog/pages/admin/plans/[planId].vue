<script setup lang="ts">
import { PlanScreen } from '~/features/core/admin-catalog'

const planId = String(useRoute().params.planId)
</script>

<template>
  <PlanScreen :plan-id />
</template>
