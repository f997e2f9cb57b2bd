<script setup lang="ts">
import { useUrlQuery } from '~/common/composables/use-url-query'
import { AskForLink, SpendLink } from '~/features/core/link-sign-in'
import { SignInStepPage } from '~/features/foundation/auth'

const url = useUrlQuery()
const token = computed(() => url.get('token'))
</script>

<template>
  <SignInStepPage>
    <SpendLink v-if="token" :token />
    <AskForLink v-else />
  </SignInStepPage>
</template>
