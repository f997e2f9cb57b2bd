<script setup lang="ts">
import { useFollowSubscription } from '../composables/use-follow-subscription'
import { useSubscription } from '../composables/use-subscription'
import { endsAt } from '../standing'
import PayButton from './PayButton.vue'
import PortalButton from './PortalButton.vue'

const TRIAL_NOTICE_DAYS = 3

const { t } = useI18n()
const { subscription, overview, status, hasProblem, daysLeft, may } = useSubscription()

const message = computed(() => {
  if (status.value === 'past_due') return t('billing.banner.pastDue')
  if (status.value === 'unpaid') return t('billing.banner.unpaid')

  const days = daysLeft.value ?? Infinity
  if (status.value !== 'trialing' || days > TRIAL_NOTICE_DAYS) return undefined
  const then = endsAt(subscription.value)
    ? t('billing.banner.thenEnds')
    : t('billing.banner.thenPaid')
  return `${t('billing.banner.trial', Math.max(days, 1))} ${then}`
})

useFollowSubscription()
</script>

<template>
  <section
    v-if="message"
    :aria-label="t('billing.banner.label')"
    class="flex flex-wrap items-center justify-between gap-x-3 gap-y-2 border-b border-default px-4 py-2 sm:px-6"
    :class="hasProblem ? 'bg-error/10' : 'bg-info/10'"
  >
    <p role="status" class="text-sm text-highlighted">
      {{ message }}
      <template v-if="!may('openPortal')">{{ t('billing.banner.ask') }}</template>
    </p>
    <div v-if="may('openPortal')" class="flex flex-wrap gap-2">
      <PortalButton :label="t('billing.updateCard')" size="sm" />
      <PayButton v-if="hasProblem && overview?.paymentUrl" :url="overview.paymentUrl" size="sm" />
    </div>
  </section>
</template>
