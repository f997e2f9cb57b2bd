<script setup lang="ts">
import {
  billingCycle,
  intervalUnit,
  pricingType,
  type AdminFeature,
  type AdminProduct,
} from '@repo/contracts'
import type { FieldProps } from '~/common/composables/use-form'
import type { PlanValues } from '../../composables/use-plan-values'

const { products, features } = defineProps<{
  field: FieldProps<keyof PlanValues>
  products: AdminProduct[]
  features: AdminFeature[]
}>()
const values = defineModel<PlanValues>({ required: true })

const { t } = useI18n()

const choices = computed(() => ({
  products: products.map(({ id, name, isActive }) => ({
    value: id,
    label: isActive ? name : t('admin.inactiveNamed', { name }),
  })),
  types: pricingType.options.map((value) => ({ value, label: t(`admin.pricingTypes.${value}`) })),
  // Stripe has no meter for a maximum.
  billable: features
    .filter(({ meter }) => meter && meter.aggregation !== 'max')
    .map(({ id, name }) => ({ value: id, label: name })),
  cycles: [
    ...billingCycle.options.map((value) => ({ value, label: t(`pricing.cycle.${value}`) })),
    { value: 'custom' as const, label: t('admin.plans.customCycle') },
  ],
  units: intervalUnit.options.map((value) => ({ value, label: t(`admin.units.${value}`) })),
}))
</script>

<template>
  <div class="grid grid-cols-1 gap-4 sm:grid-cols-2">
    <UFormField v-bind="field('productId')" :label="t('admin.plans.product')">
      <USelect v-model="values.productId" :items="choices.products" class="w-full" />
    </UFormField>
    <UFormField
      v-bind="field('slug')"
      :label="t('admin.fields.slug')"
      :help="t('admin.fields.slugHelp')"
    >
      <UInput v-model="values.slug" autocapitalize="off" spellcheck="false" />
    </UFormField>
    <UFormField v-bind="field('pricingType')" :label="t('admin.plans.pricingType')">
      <USelect v-model="values.pricingType" :items="choices.types" class="w-full" />
    </UFormField>
    <UFormField
      v-if="values.pricingType === 'usage'"
      v-bind="field('usageFeatureId')"
      :label="t('admin.plans.usageFeature')"
      :help="t('admin.plans.usageFeatureHelp')"
    >
      <USelect
        v-model="values.usageFeatureId"
        :items="choices.billable"
        :placeholder="t('admin.plans.noUsageFeature')"
        class="w-full"
      />
    </UFormField>
    <UFormField v-bind="field('billingCycle')" :label="t('pricing.interval')">
      <USelect v-model="values.billingCycle" :items="choices.cycles" class="w-full" />
    </UFormField>
    <template v-if="values.billingCycle === 'custom'">
      <UFormField v-bind="field('intervalCount')" :label="t('admin.plans.intervalCount')">
        <UInput v-model="values.intervalCount" type="number" min="1" />
      </UFormField>
      <UFormField v-bind="field('intervalUnit')" :label="t('admin.plans.intervalUnit')">
        <USelect v-model="values.intervalUnit" :items="choices.units" class="w-full" />
      </UFormField>
    </template>
    <UFormField v-bind="field('trialDays')" :label="t('admin.plans.trialDays')">
      <UInput v-model="values.trialDays" type="number" min="0" />
    </UFormField>
    <UFormField
      v-bind="field('sortOrder')"
      :label="t('admin.plans.sortOrder')"
      :help="t('admin.plans.sortOrderHelp')"
    >
      <UInput v-model="values.sortOrder" type="number" />
    </UFormField>
  </div>
</template>
