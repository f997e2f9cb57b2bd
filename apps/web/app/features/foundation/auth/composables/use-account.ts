import type { Account } from '@repo/contracts'
import { isApiError } from '~/common/api/api-error'
import { useAuthApi } from '../api/use-auth-api'
import { useSession } from './use-session'
import { signInHint } from './use-sign-in-hint'

export function useAccount() {
  const api = useAuthApi()
  const { account, begin, isOnGuardedPage } = useSession()
  const localePath = useLocalePath()

  /** Asks the API once. Afterwards, no `account` means that nobody is signed in. */
  async function load() {
    if (account.value) return
    try {
      begin(await api.getAccount())
    } catch (error) {
      if (!isApiError(error, 'UNAUTHENTICATED')) throw error
    }
  }

  /** Spares a visitor a call that could only fail. */
  async function loadIfSignedIn() {
    if (signInHint.isSet()) await load()
  }

  /** Asks again. An answer that arrives after signing out is dropped. */
  async function reload() {
    if (!account.value) return
    const fresh = await api.getAccount()
    if (isStill(fresh.user.id)) begin(fresh)
    else await followOtherUser(fresh)
  }

  /** Until the page has loaded afresh, which leaves nothing of its user behind, the API refuses its calls. */
  async function followOtherUser(fresh: Account) {
    if (!account.value) return
    const ended = account.value.impersonation
    const home =
      ended && fresh.user.platformRole ? `/admin/tenants/${ended.tenantId}` : '/dashboard'
    if (isOnGuardedPage()) await navigateTo(localePath(home), { external: true })
    else location.reload()
  }

  const isStill = (userId: string) => account.value?.user.id === userId

  return { account, load, loadIfSignedIn, reload }
}
