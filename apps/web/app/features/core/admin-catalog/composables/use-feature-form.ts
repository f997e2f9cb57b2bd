import { routes, type AdminFeature, type Meter } from '@repo/contracts'
import { useMappedForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useAdminCatalogApi } from '../api/use-admin-catalog-api'
import { useDescribedFields } from './use-described-fields'

export interface MeterValues {
  aggregation: Meter['aggregation'] | 'off'
  enforcement: Meter['enforcement']
  customerReported: boolean
  reset: NonNullable<Meter['reset']>
}

const NO_METER: MeterValues = {
  aggregation: 'off',
  enforcement: 'hard',
  customerReported: true,
  reset: 'billing_period',
}

/** Changes the given feature, or creates one. */
export function useFeatureForm(feature: AdminFeature | undefined, onSaved: () => void) {
  const api = useAdminCatalogApi().features
  const described = useDescribedFields()
  const notify = useNotify()
  const { t } = useI18n()

  const form = useMappedForm({
    schema: routes.createFeature.body,
    initial: () => ({
      ...described.initial(feature),
      code: feature?.code ?? '',
      meter: { ...NO_METER, ...feature?.meter, reset: feature?.meter?.reset ?? NO_METER.reset },
    }),
    toBody(values, refuse) {
      const { aggregation, ...rest } = values.meter
      const meter = aggregation === 'off' ? null : { aggregation, ...rest }
      return { ...described.toBody(values, refuse), meter }
    },
    async submit(data) {
      await (feature ? api.update(feature.id, data) : api.create(data))
      notify.success(t('admin.features.saved'))
      onSaved()
    },
  })
  // A customer who reports to a `last` meter chooses their own bill.
  watch(
    () => form.values.meter.aggregation,
    (aggregation) => {
      if (aggregation === 'last') form.values.meter.customerReported = false
    },
  )
  if (!feature) described.suggest('code', () => form.values)

  return form
}
