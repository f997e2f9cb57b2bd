<script setup lang="ts">
import type { Subscription } from '@repo/contracts'
import { useSubscription } from '../composables/use-subscription'
import { useSubscriptionFacts } from '../composables/use-subscription-facts'

const { subscription, daysLeft } = defineProps<{ subscription: Subscription; daysLeft?: number }>()

const { t } = useI18n()
const { statusLabel, statusColor } = useSubscription()
const facts = useSubscriptionFacts(
  () => subscription,
  () => daysLeft,
)
</script>

<template>
  <section :aria-label="t('billing.subscription')" class="rounded-xl border border-default">
    <div class="flex items-start justify-between gap-4 p-5">
      <div>
        <h2 class="text-xl font-semibold text-highlighted">{{ subscription.plan.name }}</h2>
        <p class="mt-1 text-sm text-muted">{{ subscription.plan.description }}</p>
      </div>
      <UBadge
        :label="statusLabel"
        :color="statusColor"
        variant="subtle"
        size="lg"
        class="shrink-0"
      />
    </div>
    <dl class="grid gap-5 border-t border-default p-5 sm:grid-cols-3">
      <div v-for="fact in facts" :key="fact.label">
        <dt class="text-sm text-muted">{{ fact.label }}</dt>
        <dd class="mt-1 font-medium text-highlighted">{{ fact.value }}</dd>
        <dd v-if="fact.note" class="text-sm text-muted">{{ fact.note }}</dd>
      </div>
    </dl>
    <slot />
  </section>
</template>
