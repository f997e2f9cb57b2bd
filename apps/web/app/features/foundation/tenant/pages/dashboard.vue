<script setup lang="ts">
import { NoTenant } from '~/features/foundation/tenant'

definePageMeta({ layout: false, middleware: ['signed-in', 'first-tenant'] })
</script>

<template>
  <NoTenant />
</template>
