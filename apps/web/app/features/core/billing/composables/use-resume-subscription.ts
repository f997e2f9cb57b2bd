import { useAction } from '~/common/composables/use-action'
import { useNotify } from '~/common/composables/use-notify'
import { useSubscription } from './use-subscription'

export function useResumeSubscription() {
  const { resume } = useSubscription()
  const notify = useNotify()

  return useAction(() => resume().catch(notify.failure))
}
