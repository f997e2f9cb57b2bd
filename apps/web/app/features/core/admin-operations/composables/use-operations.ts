import { routes, stripeEventOutcome } from '@repo/contracts'
import { useAdminList, useQueuedCommand } from '~/features/foundation/back-office'
import { useOperationsApi } from '../api/use-operations-api'

export function useStripeEvents() {
  const api = useOperationsApi()
  const { t } = useI18n()
  const list = useAdminList({
    key: 'admin:stripe-events',
    schema: routes.listStripeEvents.query,
    defaultSort: '-received_at',
    filters: () => [
      {
        name: 'outcome',
        label: t('admin.events.outcome'),
        anyLabel: t('admin.events.anyOutcome'),
        options: stripeEventOutcome.options.map((value) => ({
          value,
          label: t(`admin.events.outcomes.${value}`),
        })),
      },
    ],
    load: api.listEvents,
  })

  return {
    list,
    replay: useQueuedCommand(api.replayEvent, t('admin.operations.queued'), list.refresh),
  }
}

export function useInvoiceDifferences() {
  return useAdminList({
    key: 'admin:invoice-differences',
    schema: routes.listInvoiceDifferences.query,
    defaultSort: '-created_at',
    filters: () => [],
    load: useOperationsApi().listDifferences,
  })
}

export function useFailedJobs() {
  const api = useOperationsApi()
  const { t } = useI18n()
  const list = useAdminList({
    key: 'admin:failed-jobs',
    schema: routes.listFailedJobs.query,
    defaultSort: '-created_at',
    filters: () => [],
    load: api.listJobs,
  })

  return { list, retry: useQueuedCommand(api.retryJob, t('admin.operations.queued'), list.refresh) }
}
