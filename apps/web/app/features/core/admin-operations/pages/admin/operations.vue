<script setup lang="ts">
import { OperationsShell } from '~/features/core/admin-operations'
</script>

<template>
  <OperationsShell><NuxtPage /></OperationsShell>
</template>
