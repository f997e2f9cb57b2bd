<script setup lang="ts">
import { FailedJobList } from '~/features/core/admin-operations'
</script>

<template>
  <div class="space-y-6"><FailedJobList /></div>
</template>
