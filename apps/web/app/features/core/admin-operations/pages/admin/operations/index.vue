<script setup lang="ts">
import { StripeEventList } from '~/features/core/admin-operations'
</script>

<template>
  <div class="space-y-6"><StripeEventList /></div>
</template>
