<script setup lang="ts">
import type { Metrics } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import { TitledSection } from '~/features/foundation/back-office'
import MonthChart from './MonthChart.vue'

const { months } = defineProps<{ months: Metrics['months'] }>()

const { t } = useI18n()
const format = useFormat()

const figures = [
  ['signUps', 'bg-primary'],
  ['trials', 'bg-sky-400'],
  ['cancellations', 'bg-error'],
] as const

const series = computed(() =>
  figures.map(([name, color]) => ({
    label: t(`admin.overview.figures.${name}`),
    color,
    values: months.map((month) => month[name]),
  })),
)
</script>

<template>
  <TitledSection
    :title="t('admin.overview.customers')"
    :description="t('admin.overview.customersHint')"
  >
    <MonthChart
      :label="t('admin.overview.customers')"
      :months="months.map(({ month }) => month)"
      :series
      :word="format.number"
    />
  </TitledSection>
</template>
