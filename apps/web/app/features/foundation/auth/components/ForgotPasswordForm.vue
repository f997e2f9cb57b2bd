<script setup lang="ts">
import AppForm from '~/common/components/AppForm.vue'
import EmailInput from '~/common/components/EmailInput.vue'
import MailSent from '~/common/components/MailSent.vue'
import { useForgotPasswordForm } from '../composables/use-forgot-password-form'

const { t } = useI18n()
const { form, sentTo } = useForgotPasswordForm()
</script>

<template>
  <AppForm :form :submit-label="t('password.sendLink')">
    <UFormField v-bind="form.field('email')" :label="t('auth.email')">
      <EmailInput v-model="form.values.email" autocomplete="username" />
    </UFormField>
    <MailSent v-if="sentTo" :message="t('password.linkSent', { email: sentTo })" />
  </AppForm>
</template>
