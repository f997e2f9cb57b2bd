<script setup lang="ts">
import { endedStatuses, type AdminTenantDetails, type Subscription } from '@repo/contracts'
import FactList from '~/common/components/FactList.vue'
import { useFormat } from '~/common/composables/use-format'
import { StatusBadge, TitledSection, useMoney, useStaff } from '~/features/foundation/back-office'
import { QuotaMeter } from '~/features/foundation/entitlements'

defineProps<{ tenant: AdminTenantDetails; isRereading: boolean }>()
defineEmits<{ reread: [] }>()

const { t } = useI18n()
const format = useFormat()
const money = useMoney()
const { can } = useStaff()

function factsOf({ status, cancelAt, cancelAtPeriodEnd, ...subscription }: Subscription) {
  const next =
    cancelAt || cancelAtPeriodEnd ? 'ends' : status === 'trialing' ? 'trialEnds' : 'renews'
  const date = format.date(cancelAt ?? subscription.currentPeriodEnd)
  const amount = money(subscription.amountCents, subscription.currency)
  const isPerUse = subscription.plan.pricingType === 'usage'
  return [
    { label: isPerUse ? t('admin.tenants.perUnit') : t('admin.tenants.perPeriod'), value: amount },
    {
      label: t('billing.seats'),
      value: subscription.plan.pricingType === 'seat' ? subscription.quantity : null,
    },
    { label: t(`billing.next.${next}`), value: endedStatuses.includes(status) ? null : date },
  ].filter(({ value }) => value !== null)
}
</script>

<template>
  <TitledSection :title="t('billing.subscription')">
    <template v-if="tenant.stripeCustomerId && can('operations.replay')" #actions>
      <UButton
        icon="i-lucide-refresh-cw"
        color="neutral"
        variant="outline"
        :label="t('admin.tenants.reread')"
        :loading="isRereading"
        @click="$emit('reread')"
      />
    </template>
    <template v-if="tenant.subscription">
      <p class="flex flex-wrap items-center gap-2 text-lg font-semibold text-highlighted">
        {{ tenant.subscription.plan.name }}
        <StatusBadge
          :status="tenant.subscription.status"
          :label="t(`billing.status.${tenant.subscription.status}`)"
        />
      </p>
      <FactList :facts="factsOf(tenant.subscription)" />
    </template>
    <p v-else class="text-sm text-muted">{{ t('billing.none') }}</p>
    <div
      v-if="tenant.usage.length"
      class="grid grid-cols-1 gap-4 border-t border-default pt-4 sm:grid-cols-3"
    >
      <QuotaMeter
        v-for="{ code, name, used, limit } in tenant.usage"
        :key="code"
        :label="name"
        :used="used ?? 0"
        :limit
        enforcement="none"
      />
    </div>
  </TitledSection>
</template>
