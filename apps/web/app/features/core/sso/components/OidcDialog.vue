<script setup lang="ts">
import type { SsoSetup } from '@repo/contracts'
import FormDialog from '~/common/components/FormDialog.vue'
import { useOidcForm } from '../composables/use-provider-forms'

const { setup } = defineProps<{ setup: SsoSetup }>()

const { t } = useI18n()
const { form, open } = useOidcForm(() => setup)
</script>

<template>
  <FormDialog
    v-model:open="open"
    :form
    :title="t('sso.oidc.title')"
    :description="t('sso.provider.formHint')"
    :submit-label="t('common.save')"
  >
    <template #trigger
      ><UButton
        color="neutral"
        variant="outline"
        :label="setup.connection ? t('common.edit') : t('sso.oidc.connect')"
    /></template>
    <UButton
      v-if="setup.localProvider"
      color="neutral"
      variant="subtle"
      :label="t('sso.oidc.useLocal')"
      @click="Object.assign(form.values, setup.localProvider)"
    />
    <UFormField v-bind="form.field('issuer')" :label="t('sso.oidc.issuer')">
      <UInput v-model="form.values.issuer" size="lg" dir="ltr" />
    </UFormField>
    <UFormField v-bind="form.field('clientId')" :label="t('sso.oidc.clientId')">
      <UInput v-model="form.values.clientId" size="lg" dir="ltr" />
    </UFormField>
    <UFormField v-bind="form.field('clientSecret')" :label="t('sso.oidc.clientSecret')">
      <UInput
        v-model="form.values.clientSecret"
        type="password"
        autocomplete="new-password"
        size="lg"
      />
    </UFormField>
  </FormDialog>
</template>
