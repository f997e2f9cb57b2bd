import { useAction } from '~/common/composables/use-action'
import { useNotify } from '~/common/composables/use-notify'
import { useAdminPath } from '~/features/foundation/back-office'
import { useAdminCatalogApi } from '../api/use-admin-catalog-api'

/** Copies a plan, and opens the copy. */
export function useDuplicatePlan() {
  const api = useAdminCatalogApi().plans
  const adminPath = useAdminPath()
  const notify = useNotify()
  const { t } = useI18n()

  const action = useAction(async (planId: string) => {
    const copy = await api.duplicate(planId)
    notify.success(t('admin.plans.duplicated'))
    await navigateTo(adminPath(`/plans/${copy.id}`))
  })
  watch(action.error, (error) => {
    if (error) notify.error(error.message)
  })

  return action
}
