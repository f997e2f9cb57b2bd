import { followChanges, type Heard } from '~/common/api/change-stream'
import { useAccount } from '~/features/foundation/auth'
import { useReloadAccess } from './use-reload-access'

const listeners = new Set<(heard: Heard) => void>()

/** Calls back, for as long as the component lives, when something has changed in one of the user's tenants. */
export function useOnChange(listener: (heard: Heard) => void) {
  if (!getCurrentScope() || import.meta.server) return
  listeners.add(listener)
  onScopeDispose(() => listeners.delete(listener))
}

/** Keeps the event stream open. The frame of a page calls it, once. */
export function useLiveChanges() {
  const { account } = useAccount()
  const reloadAccess = useReloadAccess()

  function hear(heard: Heard) {
    for (const listener of listeners) listener(heard)
  }

  // A stream ends with its session or a membership, and this finds out which.
  const isSignedIn = () =>
    reloadAccess().then(
      () => !!account.value,
      () => false,
    )

  watch(
    () => (account.value?.impersonation ? undefined : account.value?.user.id),
    (userId, _, onCleanup) => {
      if (userId) onCleanup(followChanges(userId, hear, isSignedIn))
    },
    { immediate: true },
  )
}
