import type { CancelSubscriptionData } from '@repo/contracts'
import { useAuthenticatedAsyncData, useCurrentTenant } from '~/features/foundation/tenant'
import { useBillingApi } from '../api/use-billing-api'
import {
  daysUntil,
  isGranted,
  isRunning,
  nextStep,
  possibleActions,
  statusColors,
  type BillingAction,
} from '../standing'
import { useBillingWait } from './use-billing-wait'

export function useSubscription() {
  const api = useBillingApi()
  const { t } = useI18n()
  const { waitFor } = useBillingWait()
  const { can } = useCurrentTenant()
  const { data, error, refresh } = useAuthenticatedAsyncData('billing:subscription', async () => {
    const [subscription, overview] = await Promise.all([api.getSubscription(), api.getOverview()])
    return { subscription, overview }
  })
  const subscription = computed(() => data.value?.subscription)
  const status = computed(() => subscription.value?.status)

  /** Until the trial ends, the subscription ends or it renews, by the tenant's clock. */
  const daysLeft = computed(() => {
    const next = nextStep(subscription.value)
    return data.value && next && daysUntil(next.at, data.value.overview.now)
  })

  /** Whether this user can do it now. */
  function may(action: BillingAction): boolean {
    return !!data.value && can('billing.manage') && possibleActions(data.value.subscription)[action]
  }

  /** Stripe confirms these later, and the page follows until it has. */
  async function cancel(how: CancelSubscriptionData = { immediately: false }) {
    await api.cancel(how)
    waitFor({ kind: how.immediately ? 'end' : 'cancel' })
  }

  async function resume() {
    await api.resume()
    waitFor({ kind: 'resume' })
  }

  return {
    /** Undefined while it loads, and null for a tenant that has never had one. */
    subscription,
    overview: computed(() => data.value?.overview),
    plan: computed(() => subscription.value?.plan),
    status,
    statusLabel: computed(() => status.value && t(`billing.status.${status.value}`)),
    statusColor: computed(() => (status.value && statusColors[status.value]) ?? 'neutral'),
    isLoading: computed(() => !data.value && !error.value),
    /** Whether it grants its plan, which it also does in a trial and while a payment is retried. */
    isActive: computed(() => isGranted(subscription.value)),
    /** A payment has failed. */
    hasProblem: computed(() => status.value === 'past_due' || status.value === 'unpaid'),
    isRunning: computed(() => isRunning(subscription.value)),
    daysLeft,
    trialDaysRemaining: computed(() => {
      const end = status.value === 'trialing' && subscription.value?.trialEndsAt
      return data.value && end ? daysUntil(end, data.value.overview.now) : undefined
    }),
    may,
    canCancel: computed(() => may('cancel')),
    canResume: computed(() => may('resume')),
    cancel,
    resume,
    error,
    refresh,
  }
}
