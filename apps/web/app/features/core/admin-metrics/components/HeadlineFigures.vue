<script setup lang="ts">
import type { Metrics } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import { TitledSection, useMoney } from '~/features/foundation/back-office'

const { metrics } = defineProps<{ metrics: Metrics }>()

const { t } = useI18n()
const format = useFormat()
const money = useMoney()

const counts = computed(() => [
  { label: t('admin.tenants.title'), value: metrics.tenants },
  { label: t('admin.users.title'), value: metrics.users },
  { label: t('admin.overview.trialsNow'), value: metrics.trials },
])
</script>

<template>
  <TitledSection :title="t('admin.overview.mrr')" :description="t('admin.overview.mrrHint')">
    <dl v-if="metrics.mrr.length" class="grid grid-cols-1 gap-5 sm:grid-cols-3">
      <div v-for="{ currency, ...mrr } in metrics.mrr" :key="currency">
        <dt class="text-sm font-medium text-muted">{{ currency }}</dt>
        <dd class="text-3xl font-semibold tracking-tight text-highlighted tabular-nums">
          {{ money(mrr.amountCents, currency) }}
        </dd>
        <dd class="text-sm text-muted">{{ t('admin.overview.paying', mrr.subscriptions) }}</dd>
        <dd v-if="mrr.pastDueCents" class="text-sm text-warning">
          {{ t('admin.overview.pastDue', { amount: money(mrr.pastDueCents, currency) }) }}
        </dd>
      </div>
    </dl>
    <p v-else class="text-sm text-muted">{{ t('admin.overview.noRevenue') }}</p>
    <dl class="grid grid-cols-3 gap-5 border-t border-default pt-4">
      <div v-for="{ label, value } in counts" :key="label" class="flex flex-col justify-between">
        <dt class="text-sm text-muted">{{ label }}</dt>
        <dd class="text-xl font-semibold text-highlighted tabular-nums">
          {{ format.number(value) }}
        </dd>
      </div>
    </dl>
  </TitledSection>
</template>
