import { endedStatuses, grantingStatuses } from '@repo/contracts'
import type { RemoteSubscription } from '#modules/payments'

export function running(history: RemoteSubscription[]): RemoteSubscription[] {
  return history.filter(({ state }) => !endedStatuses.includes(state.status))
}

/** Those that a newer one has taken over from: any that is free, and the one that it names. */
export function superseded(history: RemoteSubscription[]): RemoteSubscription[] {
  const current = running(history)
  const successor = current.findIndex(({ state }) => grantingStatuses.includes(state.status))
  if (successor < 0) return []
  return current
    .slice(successor + 1)
    .filter(({ id, isFree }) => isFree || id === current[successor]?.supersedes)
}
