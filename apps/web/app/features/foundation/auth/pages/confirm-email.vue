<script setup lang="ts">
import { useUrlQuery } from '~/common/composables/use-url-query'
import { AccountShell, ConfirmEmailChange } from '~/features/foundation/auth'

definePageMeta({ layout: false, middleware: 'signed-in' })

const token = useUrlQuery().get('token')
</script>

<template>
  <AccountShell><ConfirmEmailChange :token /></AccountShell>
</template>
