<script setup lang="ts">
import { inLanguageOfDeparture, ProviderReturn } from '~/features/core/provider-sign-in'
import { SignInStepPage } from '~/features/foundation/auth'

definePageMeta({ middleware: (to) => inLanguageOfDeparture(to) })
</script>

<template>
  <SignInStepPage><ProviderReturn /></SignInStepPage>
</template>
