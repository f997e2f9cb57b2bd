import { routes } from '@repo/contracts'
import type * as z from 'zod'
import { useApi } from '~/common/api/use-api'

export function useOperationsApi() {
  const api = useApi()

  return {
    listEvents: (query: z.input<typeof routes.listStripeEvents.query>) =>
      api(routes.listStripeEvents, { query }),
    replayEvent: (event: string) => api(routes.replayStripeEvent, { params: { event } }),
    listDifferences: (query: z.input<typeof routes.listInvoiceDifferences.query>) =>
      api(routes.listInvoiceDifferences, { query }),
    listJobs: (query: z.input<typeof routes.listFailedJobs.query>) =>
      api(routes.listFailedJobs, { query }),
    retryJob: (jobId: string) => api(routes.retryJob, { params: { jobId } }),
  }
}
