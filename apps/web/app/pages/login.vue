<script setup lang="ts">
import { usePublicPage } from '~/common/composables/use-public-page'
import { SignInMethods } from '~/extension-points/sign-in-methods'
import { AuthCard, SignInForm, SignInSteps } from '~/features/foundation/auth'

const { t } = useI18n()

usePublicPage({ title: () => t('auth.signIn'), description: () => t('auth.signInLead') })
</script>

<template>
  <AuthCard
    :title="t('auth.signIn')"
    :question="t('auth.noAccount')"
    :other="{ path: '/register', label: t('auth.signUp') }"
  >
    <SignInSteps>
      <SignInForm v-slot="{ remember }">
        <SignInMethods :remember />
      </SignInForm>
    </SignInSteps>
  </AuthCard>
</template>
