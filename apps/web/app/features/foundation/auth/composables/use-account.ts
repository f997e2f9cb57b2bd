import type { Account } from '@repo/contracts'
import { isApiError } from '~/common/api/api-error'
import { useAuthApi } from '../api/use-auth-api'
import { useSession } from './use-session'
import { signInHint } from './use-sign-in-hint'

export function useAccount() {
  const api = useAuthApi()
  const { account, begin } = useSession()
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
    else await followImpersonation(fresh)
  }

  /** One has begun or ended. Loading a page afresh leaves nothing of the other person behind. */
  async function followImpersonation(fresh: Account) {
    const ended = account.value?.impersonation
    if (!account.value || !(ended ?? fresh.impersonation)) return
    const isBack = ended && fresh.user.platformRole
    await navigateTo(localePath(isBack ? `/admin/tenants/${ended.tenantId}` : '/dashboard'), {
      external: true,
    })
  }

  const isStill = (userId: string) => account.value?.user.id === userId

  return { account, load, loadIfSignedIn, reload }
}
