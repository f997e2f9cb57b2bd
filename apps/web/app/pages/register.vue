<script setup lang="ts">
import { usePublicPage } from '~/common/composables/use-public-page'
import { ProviderButtons } from '~/features/core/provider-sign-in'
import { LegalLinks, useSiteSettings } from '~/features/core/site-notices'
import { AuthCard, SignUpForm } from '~/features/foundation/auth'

const { t } = useI18n()
const site = useSiteSettings()

usePublicPage({ title: () => t('auth.signUpTitle'), description: () => t('auth.signUpLead') })
</script>

<template>
  <AuthCard
    :title="t('auth.signUpTitle')"
    :question="t('auth.haveAccount')"
    :other="{ path: '/login', label: t('auth.signIn') }"
  >
    <p v-if="site?.signupMode === 'invite_only'" class="text-center text-muted">
      {{ t('siteNotices.inviteOnly') }}
    </p>
    <div v-else class="space-y-3">
      <SignUpForm />
      <ProviderButtons />
      <LegalLinks />
    </div>
  </AuthCard>
</template>
