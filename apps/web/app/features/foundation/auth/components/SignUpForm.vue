<script setup lang="ts">
import AppForm from '~/common/components/AppForm.vue'
import EmailInput from '~/common/components/EmailInput.vue'
import { useSignUpForm, type SignUpInvitation } from '../composables/use-sign-up-form'

const { invitation } = defineProps<{ invitation?: SignUpInvitation }>()

const { t } = useI18n()
const form = useSignUpForm(invitation)
</script>

<template>
  <AppForm :form :submit-label="t('auth.createAccount')">
    <UFormField v-bind="form.field('name')" :label="t('auth.name')">
      <UInput v-model="form.values.name" autocomplete="name" size="lg" />
    </UFormField>
    <UFormField v-bind="form.field('email')" :label="t('auth.email')">
      <EmailInput
        v-model="form.values.email"
        autocomplete="username"
        :readonly="!!invitation"
        :variant="invitation ? 'subtle' : 'outline'"
      />
    </UFormField>
    <UFormField
      v-bind="form.field('password')"
      :label="t('auth.password')"
      :help="t('auth.passwordHelp')"
    >
      <UInput
        v-model="form.values.password"
        type="password"
        autocomplete="new-password"
        size="lg"
      />
    </UFormField>
    <UFormField
      v-if="!invitation"
      v-bind="form.field('tenantName')"
      :label="t('auth.tenantName')"
      :hint="t('common.optional')"
    >
      <UInput v-model="form.values.tenantName" autocomplete="organization" size="lg" />
    </UFormField>
  </AppForm>
</template>
