import { routes } from '@repo/contracts'
import { useMappedForm } from '~/common/composables/use-form'
import { useSubscription } from './use-subscription'

export function useCancelForm(onAccepted: () => void) {
  const { cancel } = useSubscription()

  return useMappedForm({
    schema: routes.cancelSubscription.body,
    initial: () => ({ when: 'periodEnd', reason: '' }),
    toBody: ({ when, reason }) => ({ immediately: when === 'now', reason }),
    async submit(data) {
      await cancel(data)
      onAccepted()
    },
  })
}
