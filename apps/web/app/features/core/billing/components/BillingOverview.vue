<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { useCheckoutReturn } from '../composables/use-checkout-return'
import { useSubscription } from '../composables/use-subscription'
import PlanChanger from './PlanChanger.vue'
import PlanChooser from './PlanChooser.vue'
import SubscriptionActions from './SubscriptionActions.vue'
import SubscriptionCard from './SubscriptionCard.vue'
import WaitNotice from './WaitNotice.vue'

defineProps<{ beforeCheckout?: () => Promise<unknown> }>()

const { t } = useI18n()
const { tenantPath } = useCurrentTenant()
const { subscription, overview, isRunning, daysLeft, may, error, refresh } = useSubscription()
const { hasLeftCheckout, hasJustPaid } = useCheckoutReturn()
</script>

<template>
  <UAlert
    v-if="hasLeftCheckout"
    role="status"
    color="neutral"
    variant="subtle"
    icon="i-lucide-info"
    :title="t('billing.leftCheckout')"
  />
  <UAlert
    v-if="overview?.isAddressRefused"
    role="status"
    color="warning"
    variant="subtle"
    icon="i-lucide-map-pin"
    :title="t('billing.addressRefused')"
    :actions="[{ label: t('billing.checkAddress'), to: tenantPath('/settings'), color: 'neutral' }]"
  />
  <WaitNotice />
  <AsyncContent v-slot="{ data }" :data="subscription" :error @retry="refresh()">
    <SubscriptionCard v-if="data" :subscription="data" :days-left>
      <SubscriptionActions :subscription="data" />
    </SubscriptionCard>

    <!-- Showing the plans while a payment is being confirmed would invite a second one. -->
    <template v-if="overview && !hasJustPaid">
      <PlanChooser
        v-if="!isRunning"
        :has-ended="!!data"
        :is-trial-available="overview.isTrialAvailable"
        :before-checkout
      />
      <PlanChanger
        v-else-if="data && may('changePlan')"
        :subscription="data"
        :is-trial-available="overview.isTrialAvailable"
        :before-checkout
      />
    </template>

    <p v-if="overview?.consoleUrl" class="text-center">
      <UButton
        :to="overview.consoleUrl"
        target="_blank"
        icon="i-lucide-flask-conical"
        color="neutral"
        variant="link"
        :label="t('billing.console')"
      />
    </p>
  </AsyncContent>
</template>
