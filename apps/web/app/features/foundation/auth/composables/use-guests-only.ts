import { useAction } from '~/common/composables/use-action'
import { hearOtherTabs } from './other-tabs'
import { useAccount } from './use-account'
import { useOnward } from './use-onward'

/** Sends on whoever is signed in already. Not middleware: a cached page must hydrate as it is. */
export function useGuestsOnly() {
  const { account, load, loadIfSignedIn } = useAccount()
  const { proceed } = useOnward()

  const sendOn = useAction(async (find: () => Promise<void>) => {
    await find()
    if (account.value) await proceed()
  })
  let stop: (() => void) | undefined
  onMounted(() => {
    stop = hearOtherTabs((userId) => userId && sendOn.run(load))
    return sendOn.run(loadIfSignedIn)
  })
  onUnmounted(() => stop?.())
}
