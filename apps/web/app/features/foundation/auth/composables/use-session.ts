import type { Account } from '@repo/contracts'
import { forgetRecords } from '~/common/api/drafts'
import { useTimeZone } from '~/common/composables/use-time-zone'
import { useAccountStore } from '../stores/account'
import { tellOtherTabs } from './other-tabs'
import { signInHint } from './use-sign-in-hint'

/** Who is signed in, as far as this tab knows. It makes no calls, so the API client can use it. */
export function useSession() {
  const store = useAccountStore()
  const timeZone = useTimeZone()
  const router = useRouter()
  const localePath = useLocalePath()

  function begin(account: Account) {
    if (store.account?.user.id !== account.user.id) tellOtherTabs(account.user.id)
    store.account = account
    timeZone.value = account.user.timezone ?? undefined
    signInHint.set()
  }

  function end() {
    forget()
    tellOtherTabs(null)
  }

  function forget() {
    store.clear()
    forgetRecords()
    timeZone.value = undefined
    signInHint.clear()
  }

  function signInPage(returnTo?: string) {
    return { path: localePath('/login'), query: { redirect: returnTo } }
  }

  function isOnGuardedPage() {
    return router.currentRoute.value.matched.some(({ meta }) =>
      [meta.middleware].flat().includes('signed-in'),
    )
  }

  /** The API no longer knows this sign-in: a page that needs one gives way to the sign-in page. */
  async function expire() {
    const wasSignedIn = store.account !== undefined
    forget()
    if (wasSignedIn && isOnGuardedPage())
      await router.replace(signInPage(router.currentRoute.value.fullPath))
  }

  return { account: computed(() => store.account), begin, end, expire, signInPage, isOnGuardedPage }
}
