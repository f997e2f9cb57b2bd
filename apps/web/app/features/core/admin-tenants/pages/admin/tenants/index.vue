<script setup lang="ts">
import { TenantList } from '~/features/core/admin-tenants'
</script>

<template>
  <TenantList />
</template>
