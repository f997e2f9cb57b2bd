<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import PageShell from '~/common/components/PageShell.vue'
import { useMetrics } from '../composables/use-metrics'
import CustomersChart from './CustomersChart.vue'
import HeadlineFigures from './HeadlineFigures.vue'
import PaidChart from './PaidChart.vue'
import PlanBreakdown from './PlanBreakdown.vue'

const { t } = useI18n()
const { metrics, error, refresh } = useMetrics()
</script>

<template>
  <PageShell :title="t('admin.overview.title')">
    <AsyncContent v-slot="{ data }" :data="metrics" :error @retry="refresh()">
      <HeadlineFigures :metrics="data" />
      <div class="grid grid-cols-1 gap-6 xl:grid-cols-2">
        <PaidChart :months="data.months" />
        <CustomersChart :months="data.months" />
      </div>
      <PlanBreakdown :subscriptions="data.subscriptions" />
    </AsyncContent>
  </PageShell>
</template>
