<script setup lang="ts">
import AppForm from '~/common/components/AppForm.vue'
import AsyncContent from '~/common/components/AsyncContent.vue'
import FormSection from '~/common/components/FormSection.vue'
import { useDomains } from '../composables/use-domains'
import DomainRow from './DomainRow.vue'

const { t } = useI18n()
const { domains, error, refresh, form } = useDomains()
</script>

<template>
  <FormSection :title="t('sso.domains.title')" :description="t('sso.domains.hint')">
    <AsyncContent v-slot="{ data }" :data="domains" :error :rows="1" @retry="refresh()">
      <DomainRow v-for="domain in data" :key="domain.id" :domain />
    </AsyncContent>
    <AppForm :form :submit-label="t('sso.domains.add')" compact>
      <UFormField v-bind="form.field('domain')" :label="t('sso.domains.domain')">
        <UInput
          v-model="form.values.domain"
          inputmode="url"
          autocapitalize="none"
          size="lg"
          dir="ltr"
        />
      </UFormField>
    </AppForm>
  </FormSection>
</template>
