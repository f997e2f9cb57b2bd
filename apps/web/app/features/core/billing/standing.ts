import {
  endedStatuses,
  grantingStatuses,
  type Subscription,
  type SubscriptionStatus,
} from '@repo/contracts'

export const DAY_MS = 86_400_000

export const statusColors: Partial<
  Record<SubscriptionStatus, 'success' | 'info' | 'warning' | 'error'>
> = {
  active: 'success',
  trialing: 'info',
  incomplete: 'warning',
  past_due: 'warning',
  unpaid: 'error',
}

type Latest = Subscription | null | undefined

export function isGranted(subscription: Latest): boolean {
  return !!subscription && grantingStatuses.includes(subscription.status)
}

export function isRunning(subscription: Latest): boolean {
  return !!subscription && !endedStatuses.includes(subscription.status)
}

export function isFree({ amountCents }: Subscription): boolean {
  return amountCents === 0
}

/** The date of a cancellation that has not yet taken effect. */
export function endsAt(subscription: Latest): Date | null {
  if (!subscription || !isRunning(subscription)) return null
  const { cancelAt, cancelAtPeriodEnd, currentPeriodEnd } = subscription
  return cancelAt ?? (cancelAtPeriodEnd ? currentPeriodEnd : null)
}

/** What happens next to a subscription that grants its plan. */
export function nextStep(subscription: Latest) {
  if (!subscription || !isGranted(subscription)) return undefined
  const { status, trialEndsAt, currentPeriodEnd } = subscription
  const end = endsAt(subscription)
  if (end) return { kind: 'ends', at: end } as const
  // Days to a renewal would read as days left to pay.
  if (status === 'past_due') return undefined
  if (status === 'trialing')
    return { kind: 'trialEnds', at: trialEndsAt ?? currentPeriodEnd } as const
  return { kind: 'renews', at: currentPeriodEnd } as const
}

/** A day that has begun counts. */
export function daysUntil(date: Date, now: Date): number {
  return Math.max(0, Math.ceil((date.getTime() - now.getTime()) / DAY_MS))
}

/** What the subscription's state allows, whoever asks. */
export function possibleActions(subscription: Subscription | null) {
  const status = subscription?.status
  return {
    subscribe: !isRunning(subscription),
    changePlan: status === 'active' || status === 'trialing',
    cancel: isRunning(subscription) && !endsAt(subscription),
    resume: !!endsAt(subscription),
    openPortal: !!subscription,
  }
}
export type BillingAction = keyof ReturnType<typeof possibleActions>
