import { useAction } from '~/common/composables/use-action'
import { useAuthApi } from '../api/use-auth-api'
import { useProof } from './use-proof'
import { useSession } from './use-session'

/** A link or a provider signs in in another tab, so that this one keeps what was typed. */
const CHANNEL = 'proof'

export function useProofDialog() {
  const api = useAuthApi()
  const { account, begin } = useSession()
  const { answer, hasSessionEnded } = useProof()
  const localePath = useLocalePath()
  const user = account.value?.user
  // A password would open a session that their tenant refuses.
  const isSsoOnly = account.value?.tenants.some(
    ({ id, requiresSso }) => requiresSso && id === account.value?.ssoTenantId,
  )

  /** Some sign-in methods may open another account, which must not get this one's change. */
  async function finish() {
    const isSameUser = account.value?.user.id === user?.id
    answer(isSameUser)
    if (!isSameUser) await navigateTo(localePath('/dashboard'))
  }

  function cancel() {
    answer(false)
  }

  const catchUp = useAction(async () => {
    begin(await api.getAccount())
    await finish()
  })
  const otherTabs = new BroadcastChannel(CHANNEL)
  otherTabs.onmessage = () => catchUp.run()
  onUnmounted(() => {
    otherTabs.close()
  })
  watch(useRouter().currentRoute, cancel)

  return {
    user,
    isSsoOnly,
    hasSessionEnded,
    returnTo: localePath('/auth/confirmed'),
    finish,
    cancel,
  }
}

export function announceProof(): void {
  const otherTabs = new BroadcastChannel(CHANNEL)
  otherTabs.postMessage('signed in')
  otherTabs.close()
}
