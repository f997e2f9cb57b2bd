<script setup lang="ts">
import AppForm from '~/common/components/AppForm.vue'
import { useResetPasswordForm } from '../composables/use-reset-password-form'

const { token } = defineProps<{ token: string }>()

const { t } = useI18n()
const form = useResetPasswordForm(() => token)
</script>

<template>
  <AppForm :form :submit-label="t('password.change')">
    <UFormField
      v-bind="form.field('password')"
      :label="t('password.new')"
      :help="t('auth.passwordHelp')"
    >
      <UInput
        v-model="form.values.password"
        type="password"
        autocomplete="new-password"
        size="lg"
      />
    </UFormField>
    <UCheckbox
      v-model="form.values.revokeApiKeys"
      :label="t('password.revokeKeys')"
      :description="t('password.revokeKeysHelp')"
    />
  </AppForm>
</template>
