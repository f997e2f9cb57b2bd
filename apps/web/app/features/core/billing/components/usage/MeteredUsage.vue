<script setup lang="ts">
import type { FeatureUsage } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import { QuotaMeter } from '~/features/foundation/entitlements'
import { addsUp, usageDays } from '../../usage-days'
import UsageChart from './UsageChart.vue'
import UsageTable from './UsageTable.vue'

const { usage, now } = defineProps<{ usage: FeatureUsage; now: Date }>()

const { t } = useI18n()
const format = useFormat()
const headingId = useId()

const days = computed(() => usageDays(usage, now))
</script>

<template>
  <section :aria-labelledby="headingId" class="space-y-5 rounded-xl border border-default p-5">
    <div class="flex flex-wrap items-baseline justify-between gap-x-4">
      <h2 :id="headingId" class="font-semibold text-highlighted">{{ usage.name }}</h2>
      <p class="text-sm text-muted">
        {{ format.date(usage.periodStart) }} – {{ format.date(usage.periodEnd) }}
      </p>
    </div>
    <QuotaMeter
      v-if="usage.isBilled"
      :label="t('usage.toBeBilled')"
      :used="usage.used"
      :limit="null"
      :enforcement="usage.meter.enforcement"
    />
    <QuotaMeter
      v-if="!usage.isBilled || usage.limit !== null"
      :label="t('usage.thisPeriod')"
      :used="usage.usedOfQuota"
      :limit="usage.limit"
      :enforcement="usage.meter.enforcement"
    />
    <template v-if="usage.daily.length > 0">
      <UsageChart
        :days
        :limit="usage.limit"
        :caption="addsUp(usage) ? t('usage.runningTotal') : t('usage.eachDay')"
      />
      <UsageTable :days :with-total="addsUp(usage)" />
    </template>
    <p v-else class="text-sm text-muted">{{ t('usage.unused') }}</p>
  </section>
</template>
