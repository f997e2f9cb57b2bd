<script setup lang="ts">
import { useUrlQuery } from '~/common/composables/use-url-query'
import { VerifyEmail } from '~/features/foundation/auth'

const token = useUrlQuery().get('token')
</script>

<template>
  <VerifyEmail :token />
</template>
