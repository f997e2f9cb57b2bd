<script setup lang="ts">
import { DifferenceList } from '~/features/core/admin-operations'
</script>

<template>
  <div class="space-y-6"><DifferenceList /></div>
</template>
