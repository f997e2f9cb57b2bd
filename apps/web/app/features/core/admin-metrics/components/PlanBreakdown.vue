<script setup lang="ts">
import { endedStatuses, type Metrics } from '@repo/contracts'
import { useFormat } from '~/common/composables/use-format'
import { StatusBadge, statusColor, TitledSection } from '~/features/foundation/back-office'

const { subscriptions } = defineProps<{ subscriptions: Metrics['subscriptions'] }>()

const { t } = useI18n()
const format = useFormat()

const fills = {
  success: 'bg-success',
  info: 'bg-info',
  warning: 'bg-warning',
  error: 'bg-error',
  neutral: 'bg-accented',
}

const plans = computed(() => {
  const running = subscriptions.filter(({ status }) => !endedStatuses.includes(status))
  return [...new Map(running.map(({ plan }) => [plan.id, plan])).values()].map((plan) => {
    const groups = running.filter((group) => group.plan.id === plan.id)
    return { ...plan, groups, total: groups.reduce((sum, { count }) => sum + count, 0) }
  })
})
const most = computed(() => Math.max(...plans.value.map(({ total }) => total)))
</script>

<template>
  <TitledSection :title="t('admin.overview.byPlan')">
    <dl v-if="plans.length" class="space-y-4 text-sm">
      <div
        v-for="plan in plans"
        :key="plan.id"
        class="grid grid-cols-1 items-center gap-x-4 gap-y-1.5 lg:grid-cols-[10rem_1fr_1fr]"
      >
        <dt class="font-medium wrap-anywhere text-highlighted">{{ plan.name }}</dt>
        <dd aria-hidden="true" class="flex h-3 gap-px">
          <div
            v-for="{ status, count } in plan.groups"
            :key="status"
            class="min-w-0.5 rounded-xs"
            :class="fills[statusColor(status)]"
            :style="{ width: `${(count / most) * 100}%` }"
          />
        </dd>
        <dd class="flex flex-wrap gap-1.5">
          <StatusBadge
            v-for="{ status, count } in plan.groups"
            :key="status"
            :status
            :label="`${t(`billing.status.${status}`)} · ${format.number(count)}`"
          />
        </dd>
      </div>
    </dl>
    <p v-else class="text-sm text-muted">{{ t('admin.overview.noSubscriptions') }}</p>
  </TitledSection>
</template>
