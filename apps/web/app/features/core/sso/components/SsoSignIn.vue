<script setup lang="ts">
import AppForm from '~/common/components/AppForm.vue'
import EmailInput from '~/common/components/EmailInput.vue'
import ErrorAlert from '~/common/components/ErrorAlert.vue'
import { useSsoSignIn } from '../composables/use-sso-sign-in'

const { t } = useI18n()
const { form, error, isReturning } = useSsoSignIn()
</script>

<template>
  <ErrorAlert v-if="error" :message="error.message" class="wrap-anywhere" />
  <p v-if="isReturning" role="status" class="text-muted">{{ t('sso.returning') }}</p>
  <AppForm v-else :form :submit-label="t('sso.continue')">
    <UFormField v-bind="form.field('email')" :label="t('auth.email')" :help="t('sso.emailHint')">
      <EmailInput v-model="form.values.email" autocomplete="username" />
    </UFormField>
  </AppForm>
</template>
