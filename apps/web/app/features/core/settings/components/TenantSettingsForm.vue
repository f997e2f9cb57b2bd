<script setup lang="ts">
import { routes, taxIdTypeOf, type Tenant } from '@repo/contracts'
import AppForm from '~/common/components/AppForm.vue'
import EmailInput from '~/common/components/EmailInput.vue'
import FormSection from '~/common/components/FormSection.vue'
import FormSelect from '~/common/components/FormSelect.vue'
import { useCatalog } from '~/features/core/catalog'
import { SlugField, useCurrentTenant } from '~/features/foundation/tenant'
import { useAddressRefused } from '../composables/use-address-refused'
import { useTenantSettingsForm } from '../composables/use-tenant-settings-form'
import { countriesIn } from '../countries'

const { tenant } = defineProps<{ tenant: Tenant }>()

const { t, locale } = useI18n()
const { can } = useCurrentTenant()
const { catalog } = useCatalog()
const form = useTenantSettingsForm(tenant)

const currencyNames = new Intl.DisplayNames(locale.value, { type: 'currency' })
const currencies = computed(() => {
  const onSale = catalog.value?.currencies.map(({ code }) => code) ?? []
  return [...new Set([...onSale, tenant.preferredCurrency])].map((value) => ({
    value,
    label: `${value} · ${currencyNames.of(value) ?? ''}`,
  }))
})
const countries = [{ value: null, label: t('settings.noCountry') }, ...countriesIn(locale.value)]

const isOnlyPrinted = computed(() => {
  const typed = routes.updateTenant.body.shape.vatNumber.safeParse(form.values.vatNumber).data
  return !!typed && !taxIdTypeOf(typed, form.values.country)
})
const isAddressRefused = useAddressRefused()
const refusalAt = (name: string) =>
  name === 'address' && isAddressRefused.value ? t('settings.addressRefused') : undefined

const addressFields = [
  { name: 'legalName', autocomplete: 'organization', class: 'sm:col-span-2' },
  { name: 'address', autocomplete: 'street-address', class: 'sm:col-span-2' },
  { name: 'postalCode', autocomplete: 'postal-code', class: '' },
  { name: 'city', autocomplete: 'address-level2', class: '' },
  { name: 'state', autocomplete: 'address-level1', class: '' },
] as const
</script>

<template>
  <AppForm :form :submit-label="t('common.save')" :readonly="!can('tenant.update')" compact>
    <fieldset :disabled="!can('tenant.update')" class="min-w-0 space-y-6">
      <FormSection :title="t('settings.general')" :description="t('settings.generalHint')">
        <UFormField v-bind="form.field('name')" :label="t('auth.tenantName')">
          <UInput v-model="form.values.name" size="lg" />
        </UFormField>
        <SlugField v-bind="form.field('slug')" v-model="form.values.slug" />
        <UFormField
          v-bind="form.field('preferredCurrency')"
          :label="t('settings.fields.preferredCurrency')"
        >
          <FormSelect v-model="form.values.preferredCurrency" :options="currencies" />
        </UFormField>
      </FormSection>

      <FormSection :title="t('settings.billing')" :description="t('settings.billingHint')">
        <div class="grid grid-cols-1 gap-5 sm:grid-cols-2">
          <UFormField
            v-for="field in addressFields"
            :key="field.name"
            v-bind="form.field(field.name)"
            :label="t(`settings.fields.${field.name}`)"
            :error="form.field(field.name).error ?? refusalAt(field.name)"
            :class="field.class"
          >
            <UInput
              v-model="form.values[field.name]"
              :autocomplete="field.autocomplete"
              size="lg"
            />
          </UFormField>
          <UFormField v-bind="form.field('country')" :label="t('settings.fields.country')">
            <FormSelect v-model="form.values.country" :options="countries" />
          </UFormField>
          <UFormField
            v-bind="form.field('vatNumber')"
            :label="t('settings.fields.vatNumber')"
            :help="isOnlyPrinted ? t('settings.vatOnlyPrinted') : undefined"
          >
            <UInput v-model="form.values.vatNumber" size="lg" />
          </UFormField>
          <UFormField
            v-bind="form.field('billingEmail')"
            :label="t('settings.fields.billingEmail')"
          >
            <EmailInput v-model="form.values.billingEmail" />
          </UFormField>
        </div>
      </FormSection>
    </fieldset>
  </AppForm>
</template>
