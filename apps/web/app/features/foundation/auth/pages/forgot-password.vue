<script setup lang="ts">
import CardPage from '~/common/components/CardPage.vue'
import { ForgotPasswordForm, useOnward } from '~/features/foundation/auth'

const { t } = useI18n()
const localePath = useLocalePath()
const { query } = useOnward()
</script>

<template>
  <CardPage :title="t('password.forgot')" :description="t('password.forgotLead')">
    <ForgotPasswordForm />
    <template #footer>
      <NuxtLink
        :to="{ path: localePath('/login'), query }"
        class="font-medium text-primary underline"
      >
        {{ t('password.backToSignIn') }}
      </NuxtLink>
    </template>
  </CardPage>
</template>
