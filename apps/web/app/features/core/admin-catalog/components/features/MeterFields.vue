<script setup lang="ts">
import { meter, meterReset } from '@repo/contracts'
import type { FieldProps } from '~/common/composables/use-form'
import type { MeterValues } from '../../composables/use-feature-form'

defineProps<{ field: FieldProps<'meter'> }>()
const values = defineModel<MeterValues>({ required: true })

const { t } = useI18n()

const choices = computed(() => ({
  aggregations: [
    { value: 'off' as const, label: t('admin.meter.off') },
    ...meter.shape.aggregation.options.map((value) => ({
      value,
      label: t(`admin.meter.aggregations.${value}`),
    })),
  ],
  resets: meterReset.options.map((value) => ({ value, label: t(`admin.meter.resets.${value}`) })),
  enforcements: meter.shape.enforcement.options.map((value) => ({
    value,
    label: t(`admin.meter.enforcements.${value}`),
  })),
}))
</script>

<template>
  <div class="grid grid-cols-1 gap-4 sm:grid-cols-2">
    <UFormField
      v-bind="field('meter')"
      :label="t('admin.meter.aggregation')"
      :help="t('admin.meter.aggregationHelp')"
    >
      <USelect
        v-model="values.aggregation"
        :items="choices.aggregations"
        class="w-full"
        :ui="{ content: 'min-w-fit' }"
      />
    </UFormField>
    <UFormField
      v-if="values.aggregation !== 'off'"
      v-bind="field('meter.enforcement')"
      :label="t('admin.meter.enforcement')"
    >
      <USelect v-model="values.enforcement" :items="choices.enforcements" class="w-full" />
    </UFormField>
    <UFormField
      v-if="values.aggregation !== 'off'"
      v-bind="field('meter.reset')"
      :label="t('admin.meter.reset')"
      class="sm:col-span-2"
    >
      <USelect v-model="values.reset" :items="choices.resets" class="w-full" />
    </UFormField>
    <UCheckbox
      v-if="values.aggregation !== 'off'"
      v-model="values.customerReported"
      class="sm:col-span-2"
      :label="t('admin.meter.customerReported')"
      :description="t('admin.meter.customerReportedHelp')"
    />
  </div>
</template>
