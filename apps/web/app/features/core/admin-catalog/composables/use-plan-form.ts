import { routes, type AdminPrice } from '@repo/contracts'
import { useMappedForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useAdminPath } from '~/features/foundation/back-office'
import { useAdminCatalogApi } from '../api/use-admin-catalog-api'
import { useDescribedFields } from './use-described-fields'
import type { PlanContext } from './use-plan-context'
import { usePlanValues } from './use-plan-values'

/** Changes the context's plan, or creates one and opens it. */
export function usePlanForm(context: PlanContext) {
  const api = useAdminCatalogApi().plans
  const adminPath = useAdminPath()
  const notify = useNotify()
  const { t } = useI18n()
  const { initial, toBody } = usePlanValues(context)
  const saved = shallowRef(context.plan)

  const form = useMappedForm({
    schema: routes.createPlan.body,
    initial: () => initial(saved.value),
    toBody,
    async submit(data) {
      const id = saved.value?.id
      saved.value = await (id ? api.update(id, data) : api.create(data))
      form.reset()
      notify.success(t('admin.plans.saved'))
      if (!id) await navigateTo(adminPath(`/plans/${saved.value.id}`), { replace: true })
    },
  })
  if (!context.plan) useDescribedFields().suggest('slug', () => form.values)

  /** Without this, the next save would delete a price that was imported from Stripe. */
  function addSavedPrice(price: AdminPrice) {
    if (!saved.value) return
    const others = saved.value.prices.filter(({ currency }) => currency !== price.currency)
    saved.value = { ...saved.value, prices: [...others, price] }
    form.reset()
  }

  return { form, saved: computed(() => saved.value), addSavedPrice }
}
