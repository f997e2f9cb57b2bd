<script setup lang="ts">
import type { Subscription } from '@repo/contracts'
import { PlanPicker } from '~/features/core/catalog'
import { useBillingWait } from '../composables/use-billing-wait'
import { isFree } from '../standing'
import ChangePlanDialog from './ChangePlanDialog.vue'
import CheckoutButton from './CheckoutButton.vue'

defineProps<{
  subscription: Subscription
  isTrialAvailable: boolean
  beforeCheckout?: () => Promise<unknown>
}>()

const { t } = useI18n()
const { progress } = useBillingWait()
</script>

<template>
  <div class="pt-2 text-center">
    <h2 class="text-xl font-semibold text-highlighted">{{ t('billing.change.heading') }}</h2>
    <p class="mt-1 text-muted">
      {{ t('billing.change.hint', { currency: subscription.currency }) }}
    </p>
  </div>

  <PlanPicker :current="subscription" :without-trial="!isTrialAvailable || !isFree(subscription)">
    <template #action="{ offer }">
      <p
        v-if="offer.plan.id === subscription.plan.id"
        class="rounded-md bg-elevated px-3 py-2 text-center text-sm font-medium text-highlighted"
      >
        {{ t('billing.change.current') }}
      </p>
      <!-- A free plan has no card to charge. -->
      <CheckoutButton
        v-else-if="isFree(subscription) && offer.availability === 'forSale'"
        :offer
        :before-checkout
        :label="t('pricing.choose', { plan: offer.plan.name })"
      />
      <ChangePlanDialog
        v-else
        :plan="offer.plan"
        :ends-at="subscription.cancelAt"
        :is-trial="subscription.status === 'trialing'"
      >
        <UButton
          :label="t('pricing.choose', { plan: offer.plan.name })"
          :disabled="progress === 'waiting'"
          size="lg"
          block
        />
      </ChangePlanDialog>
    </template>
  </PlanPicker>
</template>
