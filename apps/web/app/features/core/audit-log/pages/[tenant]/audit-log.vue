<script setup lang="ts">
import { AuditLog } from '~/features/core/audit-log'
import { useCurrentTenant } from '~/features/foundation/tenant'

definePageMeta({ permission: 'settings.view' })

const tenantId = useCurrentTenant().tenantId()
</script>

<template>
  <AuditLog :tenant-id />
</template>
