import { useAction } from '~/common/composables/use-action'
import { hearOtherTabs } from './other-tabs'
import { useAccount } from './use-account'
import { useProof } from './use-proof'
import { useSession } from './use-session'

/** A browser's tabs share one session, so each follows a sign-in or a sign-out in another. */
export function useFollowSession() {
  const { account, reload } = useAccount()
  const { expire } = useSession()
  const proof = useProof()
  const follow = useAction(reload)

  useNuxtApp().hook('api:account-changed', follow.run)
  hearOtherTabs(async (userId) => {
    if (!userId) await expire()
    else if (userId !== account.value?.user.id) await follow.run()
    else if (proof.hasSessionEnded.value) proof.answer(true)
  })
}
