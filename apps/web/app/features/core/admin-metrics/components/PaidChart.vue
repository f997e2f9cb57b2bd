<script setup lang="ts">
import type { Metrics } from '@repo/contracts'
import SegmentedControl from '~/common/components/SegmentedControl.vue'
import { TitledSection, useMoney } from '~/features/foundation/back-office'
import MonthChart from './MonthChart.vue'

const { months } = defineProps<{ months: Metrics['months'] }>()

const { t } = useI18n()
const money = useMoney()

const codes = computed(() => [
  ...new Set(months.flatMap(({ paid }) => paid.map(({ currency }) => currency))),
])
const chosen = ref<string>()
const code = computed(() => chosen.value ?? codes.value[0] ?? '')
const values = computed(() =>
  months.map(({ paid }) => paid.find(({ currency }) => currency === code.value)?.amountCents ?? 0),
)
</script>

<template>
  <TitledSection :title="t('admin.overview.paid')" :description="t('admin.overview.paidHint')">
    <template v-if="codes.length > 1" #actions>
      <SegmentedControl
        :model-value="code"
        :label="t('admin.overview.currency')"
        :options="codes.map((value) => ({ value, label: value }))"
        @update:model-value="chosen = $event"
      />
    </template>
    <MonthChart
      v-if="code"
      :label="t('admin.overview.paid')"
      :months="months.map(({ month }) => month)"
      :series="[{ label: code, color: 'bg-primary', values }]"
      :word="(cents) => money(cents, code)"
    />
    <p v-else class="text-sm text-muted">{{ t('invoices.empty') }}</p>
  </TitledSection>
</template>
