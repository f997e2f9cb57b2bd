<script setup lang="ts">
import AppForm from '~/common/components/AppForm.vue'
import EmailInput from '~/common/components/EmailInput.vue'
import MailSent from '~/common/components/MailSent.vue'
import { useChangeEmailForm } from '../composables/use-change-email-form'

const { t } = useI18n()
const { form, sentTo } = useChangeEmailForm()
</script>

<template>
  <AppForm :form :submit-label="t('emailChange.submit')" compact>
    <UFormField v-bind="form.field('email')" :label="t('emailChange.new')">
      <EmailInput v-model="form.values.email" autocomplete="email" />
    </UFormField>
    <MailSent v-if="sentTo" :message="t('auth.openLink', { email: sentTo })" />
  </AppForm>
</template>
