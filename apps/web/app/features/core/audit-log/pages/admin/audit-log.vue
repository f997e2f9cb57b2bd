<script setup lang="ts">
import { AuditLog } from '~/features/core/audit-log'
</script>

<template>
  <AuditLog />
</template>
