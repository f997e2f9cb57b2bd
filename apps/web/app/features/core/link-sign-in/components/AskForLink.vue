<script setup lang="ts">
import AppForm from '~/common/components/AppForm.vue'
import EmailInput from '~/common/components/EmailInput.vue'
import MailSent from '~/common/components/MailSent.vue'
import { useOnward } from '~/features/foundation/auth'
import { useLinkForm } from '../composables/use-link-form'

const { t } = useI18n()
const { form, sentTo } = useLinkForm(useOnward().destination)
</script>

<template>
  <AppForm :form :submit-label="t('signInLink.ask')">
    <UFormField v-bind="form.field('email')" :label="t('auth.email')" :help="t('signInLink.help')">
      <EmailInput v-model="form.values.email" autocomplete="username" />
    </UFormField>
    <MailSent v-if="sentTo" :message="t('password.linkSent', { email: sentTo })" />
  </AppForm>
</template>
