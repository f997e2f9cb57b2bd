import { hasFormInUse } from '~/common/api/drafts'
import { isWriting } from '~/common/api/writes'
import { useCurrentTenant } from './use-current-tenant'
import { useOnChange } from './use-live-changes'

const GATHER_MS = 250
const RETRY_MS = 500

/** By key, since several components may show the same data. */
const scheduled = new Set<string>()

/** After a change in the page's tenant, calls `catchUp`: once the tab is seen, and nothing is being edited or saved. */
export function useCatchUp(key: string, catchUp: () => Promise<void>) {
  const { tenant } = useCurrentTenant()
  const scope = getCurrentScope()
  let timer: ReturnType<typeof setTimeout> | undefined

  function attempt() {
    if (document.hidden || hasFormInUse() || isWriting())
      return void (timer = setTimeout(attempt, RETRY_MS))
    unschedule()
    // Typing may have begun meanwhile, and then `catchUp` has held back.
    void catchUp().then(() => hasFormInUse() && schedule())
  }

  function schedule() {
    if (scheduled.has(key) || !scope?.active) return
    scheduled.add(key)
    timer = setTimeout(attempt, GATHER_MS)
  }

  function unschedule() {
    if (timer) scheduled.delete(key)
    clearTimeout(timer)
    timer = undefined
  }

  useOnChange((heard) => {
    const isOurs =
      heard === 'missed' || (heard.tenant_id === tenant.value?.id && heard.topic !== 'notification')
    if (tenant.value && isOurs) schedule()
  })
  if (scope) onScopeDispose(unschedule)
}
