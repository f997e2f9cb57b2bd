<script setup lang="ts">
import type { SsoConnection } from '@repo/contracts'
import AppForm from '~/common/components/AppForm.vue'
import FormSection from '~/common/components/FormSection.vue'
import FormSelect from '~/common/components/FormSelect.vue'
import { useRoleOptions } from '~/features/foundation/tenant'
import { useRulesForm } from '../composables/use-connection'

const { connection } = defineProps<{ connection: SsoConnection }>()

const { t } = useI18n()
const form = useRulesForm(() => connection)
const roles = useRoleOptions()
</script>

<template>
  <FormSection :title="t('sso.rules.title')" :description="t('sso.rules.hint')">
    <AppForm :form :submit-label="t('common.save')" compact>
      <UCheckbox
        v-model="form.values.allowsJoining"
        :label="t('sso.rules.allowsJoining')"
        :description="t('sso.rules.allowsJoiningHint')"
      />
      <UFormField v-bind="form.field('defaultRoleId')" :label="t('sso.rules.defaultRole')">
        <FormSelect v-model="form.values.defaultRoleId" :options="roles" />
      </UFormField>
      <UCheckbox
        v-model="form.values.isRequired"
        :label="t('sso.rules.isRequired')"
        :description="t('sso.rules.isRequiredHint')"
      />
      <UFormField
        v-bind="form.field('idAttribute')"
        :label="t('sso.rules.idAttribute')"
        :hint="t('common.optional')"
      >
        <UInput v-model="form.values.idAttribute" size="lg" dir="ltr" />
      </UFormField>
      <UFormField
        v-bind="form.field('emailAttribute')"
        :label="t('sso.rules.emailAttribute')"
        :hint="t('common.optional')"
      >
        <UInput v-model="form.values.emailAttribute" size="lg" dir="ltr" />
      </UFormField>
      <UFormField
        v-bind="form.field('nameAttribute')"
        :label="t('sso.rules.nameAttribute')"
        :hint="t('common.optional')"
        :help="t('sso.rules.attributeHint')"
      >
        <UInput v-model="form.values.nameAttribute" size="lg" dir="ltr" />
      </UFormField>
    </AppForm>
  </FormSection>
</template>
