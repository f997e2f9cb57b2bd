import { routes, type AdminPlan, type AdminPrice } from '@repo/contracts'
import { useAction } from '~/common/composables/use-action'
import { useForm } from '~/common/composables/use-form'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { useStripePricesApi } from '../api/use-stripe-prices-api'

/** How a plan's saved prices stand in Stripe. The route is limited, so it is asked only after a change. */
export function useStripeStatuses(plan: () => AdminPlan) {
  const { id } = plan()
  const { data, error, refresh } = useAuthenticatedAsyncData(
    `admin:stripe-statuses:${id}`,
    useStripePricesApi(id).listStatuses,
    { watch: [plan] },
  )

  return { statuses: data, error, refresh }
}

export function useStripePriceActions(
  planId: string,
  priceId: string,
  onChanged: () => Promise<void>,
) {
  const api = useStripePricesApi(planId)

  return reactive({
    create: useAction(() => api.create(priceId).then(onChanged)),
    unlink: useAction(() => api.unlink(priceId).then(onChanged)),
    recheck: useAction(onChanged),
  })
}

/** Links the given price to one in Stripe or, with none given, imports one. */
export function useStripeIdForm(
  planId: string,
  priceId: string | undefined,
  onSaved: (price: AdminPrice) => void,
) {
  const api = useStripePricesApi(planId)

  return useForm({
    schema: routes.linkStripePrice.body,
    initial: () => ({ stripePriceId: '' }),
    submit: (data) => (priceId ? api.link(priceId, data) : api.import(data)).then(onSaved),
  })
}
