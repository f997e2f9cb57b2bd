<script setup lang="ts">
import { useAdminMenu } from '~/admin-menu'
import { AdminShell } from '~/features/foundation/back-office'

// Every page under admin/, here or in a feature, inherits this.
definePageMeta({ layout: false, middleware: ['signed-in', 'platform-admin'] })

const menu = useAdminMenu()
</script>

<template>
  <AdminShell :menu>
    <NuxtPage />
  </AdminShell>
</template>
