import type { WatchSource } from 'vue'
import { isApiError } from '~/common/api/api-error'
import { hasFormInUse } from '~/common/api/drafts'
import { useCatchUp } from './use-catch-up'
import { useCurrentTenant } from './use-current-tenant'
import { useOnSwitch } from './use-on-switch'

type Key = `${string}:${string}`

/**
 * Loads a signed-in user's data in the browser, under a key that gains the page's tenant and
 * language. Signing out or switching tenant drops it, along with any response still on its way.
 * On a tenant's page it follows what colleagues change, unless `isLive` is false.
 */
export function useAuthenticatedAsyncData<Data>(
  key: Key,
  load: () => Promise<Data>,
  { isLive = true, ...options }: { watch?: WatchSource[]; isLive?: boolean } = {},
) {
  const fullKey = useFullKey()
  const onSwitch = useOnSwitch()

  let loads = 0
  function countedLoad() {
    loads++
    return load()
  }
  const { data, error, refresh, clear, pending } = useAsyncData(fullKey(key), countedLoad, {
    ...options,
    server: false,
    lazy: true,
  })
  onSwitch(() => {
    loads++
    clear()
  })

  /** Nobody asked for this read, so it replaces the data only if that differs, and shows no passing failure. */
  async function catchUp() {
    const mine = ++loads
    try {
      const fresh = await load()
      if (mine !== loads || hasFormInUse() || JSON.stringify(fresh) === JSON.stringify(data.value))
        return
      data.value = fresh as typeof data.value
      error.value = undefined
    } catch (thrown) {
      if (mine === loads && isApiError(thrown, 'NOT_FOUND')) await refresh()
    }
  }
  if (isLive) useCatchUp(fullKey(key), catchUp)

  return {
    /** Undefined until the first answer. */
    data: computed(() => data.value),
    error: computed(() => error.value),
    /** A live update does not count. */
    pending: computed(() => pending.value),
    refresh: () => refresh(),
  }
}

/** Gives a way to load again whatever the page shows under some keys, after a change. */
export function useRefreshAuthenticatedData() {
  const fullKey = useFullKey()

  return (...keys: Key[]) => refreshNuxtData(keys.map(fullKey))
}

// The slug is there because a renamed tenant's page must not inherit the former page's `load`.
function useFullKey() {
  const { tenant } = useCurrentTenant()
  const { locale } = useI18n()
  const scope = [tenant.value?.id, tenant.value?.slug, locale.value].join(':')

  return (key: Key) => `${key}:${scope}`
}
