<script setup lang="ts">
import { TenantScreen } from '~/features/core/admin-tenants'

const tenantId = String(useRoute().params.tenantId)
</script>

<template>
  <TenantScreen :tenant-id />
</template>
