<script setup lang="ts">
import AppForm from '~/common/components/AppForm.vue'
import FormSelect from '~/common/components/FormSelect.vue'
import { useLanguage } from '../composables/use-language'
import { useProfileForm } from '../composables/use-profile-form'
import TimeZoneSelect from './TimeZoneSelect.vue'

const { t } = useI18n()
const { options: languages } = useLanguage()
const form = useProfileForm()
</script>

<template>
  <AppForm :form :submit-label="t('common.save')" compact>
    <UFormField v-bind="form.field('name')" :label="t('auth.name')">
      <UInput v-model="form.values.name" autocomplete="name" size="lg" />
    </UFormField>
    <UFormField v-bind="form.field('locale')" :label="t('common.language')">
      <FormSelect v-model="form.values.locale" :options="languages" />
    </UFormField>
    <UFormField v-bind="form.field('timezone')" :label="t('account.timeZone')">
      <TimeZoneSelect v-model="form.values.timezone" />
    </UFormField>
  </AppForm>
</template>
