<script setup lang="ts">
import { SsoSignIn } from '~/features/core/sso'
import { SignInStepPage } from '~/features/foundation/auth'
</script>

<template>
  <SignInStepPage><SsoSignIn /></SignInStepPage>
</template>
